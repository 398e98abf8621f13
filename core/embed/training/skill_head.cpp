#include "core/embed/training/heads.h"

namespace evensides {
namespace {

/// Makes the loss the mean squared error over the ratings that these rows were given.
RowMatrix meanOverRows(const TrainingData& data, const std::function<bool(int)>& includes) {
    RowMatrix weights = data.table.known.cast<double>();
    for (int row = 0; row < data.rows(); ++row) {
        if (!includes(row))
            weights.row(row).setZero();
    }
    return weights / std::max(1.0, weights.sum());
}

} // namespace

Learnt learnSkillChannels(Workshop& workshop, const TrainingData& data) {
    Random random(workshop.seed, static_cast<int>(Stream::Skills));
    const int skills = data.skills();
    Learner learner(workshop, data.layers(skills, workshop.hiddenUnits(skills), skills), random);

    // A small roster cannot spare players: there, training ends when the loss on all of them levels off.
    const bool holdsOut = data.table.known.rowwise().any().count() >= 60;
    std::vector<bool> heldOut(data.rows());
    for (int row = 0; row < data.rows(); ++row)
        heldOut[row] = holdsOut && random.chance(0.2);
    const RowMatrix trainingWeights = meanOverRows(data, [&](int row) { return !heldOut[row]; });
    const RowMatrix validationWeights = meanOverRows(data, [&](int row) { return heldOut[row] || !holdsOut; });

    const RowMatrix features = data.featuresWith(data.scores);
    // With one skill there is nothing to infer a hidden rating from, and hiding would only add noise.
    const double maskedShare = skills > 1 ? workshop.recipe.maskedCells : 0;
    RowMatrix masked = features;
    const auto nextBatch = [&] {
        for (int row = 0; row < data.rows(); ++row) {
            for (int k = 0; k < skills; ++k)
                masked(row, k) = random.chance(maskedShare) ? 0 : features(row, k);
        }
        return Learner::Batch{data.inputOf(masked), {cellsOf(data.scores), cellsOf(trainingWeights)}};
    };
    const Learner::Batch validation{data.inputOf(features), {cellsOf(data.scores), cellsOf(validationWeights)}};
    Learnt learnt{.loss = learner.fit(workshop.recipe.skills, nextBatch, validation)};
    if (learnt.loss.empty())
        return learnt;

    // The loss is taken before the last ReLU, which acts on the common scale. So no channel can lose its gradient.
    learnt.channels = learner.output(validation.input);
    for (int k = 0; k < skills; ++k)
        learnt.channels.col(k) =
            (learnt.channels.col(k).array() * data.table.deviations[k] + data.table.means[k]).max(0);
    return learnt;
}

} // namespace evensides
