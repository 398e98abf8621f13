#include "core/embed/skill_regression.h"
#include "core/embed/training/blank_estimates.h"
#include "core/embed/training/network_library.h"
#include "core/metrics/statistics.h"
#include "tests/bench/network_study_bench/study.h"

namespace evensides::study {
namespace {

void hideRatings(Project& project, bool wholePlayers) {
    constexpr double share = 0.15;
    Random random(project.settings.seed, 1);
    for (Player& player : project.roster.players) {
        const bool whole = random.chance(share);
        for (Rating& rating : player.ratings) {
            if (wholePlayers ? whole : random.chance(share))
                rating.reset();
        }
    }
}

/// In standard scores; the column's mean for a player none of whose friends has the rating.
Eigen::MatrixXd meanOfFriends(const TrainingData& data) {
    Eigen::MatrixXd scores(data.rows(), data.skills());
    for (int row = 0; row < data.rows(); ++row) {
        for (int k = 0; k < data.skills(); ++k) {
            std::vector<double> given;
            for (const int other : data.graph.neighbours(row)) {
                if (data.table.known(other, k))
                    given.push_back(data.table.scores(other, k));
            }
            scores(row, k) = statistics::mean(given);
        }
    }
    return scores;
}

/// The root mean square over the hidden cells, in standard deviations of each skill.
double errorOf(const Eigen::MatrixXd& estimates, const RatingTable& seen, const RatingTable& truth) {
    std::vector<double> squares;
    for (Eigen::Index k = 0; k < estimates.cols(); ++k) {
        const qsizetype skill = seen.skills[k];
        const Eigen::Index same = std::ranges::find(truth.skills, skill) - truth.skills.begin();
        for (Eigen::Index row = 0; row < estimates.rows(); ++row) {
            if (!truth.known(row, same) || seen.known(row, k) || truth.deviations[same] == 0)
                continue;
            const double estimate = truth.scale.fromTyped(skill, seen.scale.toTyped(skill, estimates(row, k)));
            squares.push_back(std::pow((estimate - truth.values(row, same)) / truth.deviations[same], 2));
        }
    }
    return std::sqrt(statistics::mean(squares));
}

void compareEstimates(const Study& study, int seed, bool wholePlayers, Results& results) {
    Project project = seeded(study, seed);
    const RatingTable truth(project.roster);
    hideRatings(project, wholePlayers);
    const TrainingData plain(project.roster, project.settings);
    const RatingTable& table = plain.table;
    const auto record = [&](const QString& method, const Eigen::MatrixXd& estimates) {
        results.add(method, wholePlayers ? "Whole players" : "Single cells", errorOf(estimates, table, truth));
    };
    record("Column mean", table.values);
    record("Regression", withPlainEstimates(table));
    record("Friends' mean", withBlanksFrom(table, meanOfFriends(plain)));
    for (const EmbeddingKind kind : networkKinds) {
        project.settings.embedding = kind;
        Workshop workshop{NetworkLibrary::installed().wait({}), study.recipe, project.settings.seed};
        const Eigen::MatrixXd predictions = predictFromFriends(workshop, {project.roster, project.settings});
        const Eigen::MatrixXd hints = predictions - SkillRegression(table).completed(predictions, table.known);
        record(nameOf(kind) + ", always trusted", withBlanksFrom(table, plain.scores + hints));
        const Eigen::MatrixXd chosen = withNetworkEstimates(table, predictions, study.recipe.evidence);
        record(nameOf(kind) + ", as shipped", chosen.size() > 0 ? chosen : withPlainEstimates(table));
    }
}

} // namespace

void studyHiddenRatings(const Study& study) {
    Results results;
    for (const int seed : study.seeds) {
        for (const bool wholePlayers : {false, true})
            compareEstimates(study, seed, wholePlayers, results);
    }
    results.print("Error on hidden ratings");
}

} // namespace evensides::study
