#include "core/embed/training/blank_estimates.h"

#include "core/embed/skill_regression.h"

namespace evensides {
namespace {

/// A group number for each row; the groups are of equal size.
std::vector<int> randomGroups(int rows, int groups, Random& random) {
    std::vector<int> groupOf(rows);
    for (int row = 0; row < rows; ++row)
        groupOf[row] = row % groups;
    random.shuffle(groupOf);
    return groupOf;
}

/// The features without the ratings of the players in one group.
RowMatrix hidingGroup(RowMatrix features, int skills, const std::vector<int>& groupOf, int group) {
    for (Eigen::Index row = 0; row < features.rows(); ++row) {
        if (groupOf[row] == group)
            features.row(row).head(skills).setZero();
    }
    return features;
}

/// Trains on the players outside one fold, and writes the predictions for those inside it.
bool predictFold(Workshop& workshop, const TrainingData& data, const std::vector<bool>& inFold, Random& random,
                 Eigen::MatrixXd& predictions) {
    const int skills = data.skills();
    const int groups = workshop.recipe.maskedOneIn;
    Learner learner(workshop, data.layers(skills, workshop.hiddenUnits(skills), skills), random);
    const RowMatrix features = data.featuresWith(data.scores);
    RowMatrix masked;
    RowMatrix weights;
    const auto nextBatch = [&] {
        const std::vector<int> groupOf = randomGroups(data.rows(), groups, random);
        masked = hidingGroup(features, skills, groupOf, 0);
        weights = data.table.known.cast<double>();
        for (int row = 0; row < data.rows(); ++row) {
            if (inFold[row] || groupOf[row] != 0)
                weights.row(row).setZero();
        }
        weights /= std::max(1.0, weights.sum());
        return Learner::Batch{data.inputOf(masked), {cellsOf(data.scores), cellsOf(weights)}};
    };
    if (learner.fit(workshop.recipe.blanks, nextBatch).empty())
        return false;

    // Only a few of the fold are hidden at a time, so that most of their friends stay in view.
    std::vector<int> groupOf = randomGroups(data.rows(), groups, random);
    for (int row = 0; row < data.rows(); ++row)
        groupOf[row] = inFold[row] ? groupOf[row] : groups;
    for (int group = 0; group < groups && !workshop.stop.requested(); ++group) {
        masked = hidingGroup(features, skills, groupOf, group);
        const RowMatrix output = learner.output(data.inputOf(masked));
        for (int row = 0; row < data.rows(); ++row) {
            if (groupOf[row] == group)
                predictions.row(row) = output.row(row);
        }
    }
    return !workshop.stop.requested();
}

/// How much of a hint to add to an estimate: the least-squares slope of its errors on the hints where that is clearly
/// positive, and otherwise 0. Rows where both are 0 do not count.
double trustIn(const Eigen::ArrayXd& hints, const Eigen::ArrayXd& errors, double evidence) {
    constexpr Eigen::Index fewestCells = 15;
    constexpr double mostTrust = 1.5;
    // The standard error is White's, so that one lucky outlier does not count as evidence.
    const Eigen::ArrayXd products = hints * errors;
    if ((products != 0).count() < fewestCells || products.sum() <= evidence * products.matrix().norm())
        return 0;
    return std::min(mostTrust, products.sum() / hints.square().sum());
}

} // namespace

Eigen::MatrixXd predictFromFriends(Workshop& workshop, const TrainingData& data) {
    Random random(workshop.seed, static_cast<int>(Stream::Blanks));
    const std::vector<int> foldOf = randomGroups(data.rows(), workshop.recipe.folds, random);
    Eigen::MatrixXd predictions(data.rows(), data.skills());
    for (int fold = 0; fold < workshop.recipe.folds; ++fold) {
        std::vector<bool> inFold(data.rows());
        for (int row = 0; row < data.rows(); ++row)
            inFold[row] = foldOf[row] == fold;
        if (!predictFold(workshop, data, inFold, random, predictions))
            return {};
    }
    return predictions;
}

Eigen::MatrixXd withNetworkEstimates(const RatingTable& table, const Eigen::MatrixXd& predictions, double evidence) {
    const SkillRegression regression(table);
    const Eigen::Array<bool, Eigen::Dynamic, 1> rated = table.known.rowwise().any();
    Eigen::MatrixXd scores = regression.completed(table.scores, table.known);
    bool corrected = false;
    for (Eigen::Index k = 0; k < scores.cols(); ++k) {
        if (table.known.col(k).all())
            continue;
        KnownCells others = table.known;
        others.col(k).setConstant(false);
        // The hint is what the prediction says beyond what the player's own other skills already tell.
        const Eigen::ArrayXd hints = predictions.col(k) - regression.completed(predictions, others).col(k);
        const Eigen::ArrayXd errors = table.scores.col(k) - regression.completed(table.scores, others).col(k);
        const Eigen::ArrayXd given = table.known.col(k).cast<double>();
        const double trustIfRated = trustIn(hints * given, errors, evidence);
        const double trustIfUnrated = trustIn(predictions.col(k).array() * given, table.scores.col(k), evidence);
        for (Eigen::Index row = 0; row < scores.rows(); ++row) {
            const double trust = rated[row] ? trustIfRated : trustIfUnrated;
            if (!table.known(row, k) && trust > 0) {
                scores(row, k) += trust * hints[row];
                corrected = true;
            }
        }
    }
    return corrected ? withBlanksFrom(table, scores) : Eigen::MatrixXd();
}

} // namespace evensides
