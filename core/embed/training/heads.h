#pragma once

#include "core/embed/training/learner.h"

/// The things that are learnt from a roster. Each result is empty if the workshop's signal came too early.
namespace evensides {

struct Learnt {
    /// A row per player.
    Eigen::MatrixXd channels;
    LossCurve loss;
};

/// A channel per skill, on the common scale, trained to reconstruct the ratings from partly hidden ones.
Learnt learnSkillChannels(Workshop& workshop, const TrainingData& data);

/// Channels trained to tell links, some of them hidden, from other pairs. No row is longer than 1, and the dot product
/// of two rows rises with the odds of a link. Empty without links.
Learnt learnLinkChannels(Workshop& workshop, const TrainingData& data);

/// One channel: the bottleneck of an autoencoder of these rows.
Learnt learnCode(Workshop& workshop, const Eigen::MatrixXd& vectors);

} // namespace evensides
