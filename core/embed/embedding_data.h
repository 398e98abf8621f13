#pragma once

#include "core/embed/profile.h"

#include <Eigen/Core>

#include <cstdint>

namespace evensides {

/// The loss after each step of training.
using LossCurve = std::vector<double>;

/// Rows are today's players, in roster order, and skills are in that of `RatingTable`. What was not trained is empty.
struct Embedding {
    /// See `embeddingFingerprint`.
    std::uint64_t inputs = 0;
    /// The time limit that ended training early. Runs with another limit train afresh, so that they repeat exactly.
    std::optional<double> cutShortBy;
    /// The graph network's first d channels, on the common scale.
    Eigen::MatrixXd skillChannels;
    /// Its further channels: players who are likely to be friends lie close together.
    Eigen::MatrixXd linkChannels;
    std::vector<Circle> circles;
    /// The ratings on the common scale with the network's estimates for blanks; empty where the plain estimates won.
    Eigen::MatrixXd completedRatings;
    /// The autoencoder's bottleneck for the ratings, and for the skill channels.
    Eigen::VectorXd ratingCode, channelCode;
    LossCurve skillLoss, linkLoss, autoencoderLoss;
};

/// Whether a graph network is trained, as opposed to nothing or the autoencoder alone.
bool usesGraphNetwork(const Roster& roster, const Settings& settings);

/// Of everything that training looks at.
std::uint64_t embeddingFingerprint(const Roster& roster, const Settings& settings);

} // namespace evensides
