#include "core/embed/training/heads.h"

namespace evensides {

Learnt learnCode(Workshop& workshop, const Eigen::MatrixXd& vectors) {
    const int rows = static_cast<int>(vectors.rows());
    const int skills = static_cast<int>(vectors.cols());
    const Eigen::RowVectorXd centre = vectors.colwise().mean();
    RowMatrix centred = vectors.rowwise() - centre;
    // One factor for all skills, as they share a scale.
    if (const double deviation = std::sqrt(centred.squaredNorm() / (rows * skills)); deviation > 0)
        centred /= deviation;

    // The encoder is linear, so that the code cannot fold back on itself; the decoder may bend.
    const int units = workshop.recipe.decoderUnits;
    Random random(workshop.seed, static_cast<int>(Stream::Autoencoder));
    Learner learner(workshop, {{skills, 1}, {1, units, {}, network::Activation::Tanh}, {units, skills}}, random);
    // It starts as the mean of the skills, away from the poor minima that a random direction can lie near.
    std::vector<double> parameters = learner.model().parameters();
    std::fill_n(parameters.begin(), skills, 1.0 / skills);
    learner.model().setParameters(parameters);

    const RowMatrix weights = RowMatrix::Constant(rows, skills, 1.0 / (rows * skills));
    const Learner::Batch batch{{rows, cellsOf(centred)}, {cellsOf(centred), cellsOf(weights)}};
    Learnt learnt{.loss = learner.fit(
                      workshop.recipe.autoencoder, [&] { return batch; }, batch)};
    if (!learnt.loss.empty())
        learnt.channels = learner.output(batch.input, 1);
    return learnt;
}

} // namespace evensides
