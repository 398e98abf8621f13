#pragma once

#include "core/embed/profile.h"

#include <QPointF>

#include <array>

namespace evensides {

/// The players on the first two principal components of some of the network's channels.
struct EmbeddingMap {
    /// In the order of `Profile::players`; empty if those channels were not trained.
    QList<QPointF> points;
    /// The share of the variance along x and along y.
    std::array<double, 2> shares{};
};

/// What there is to show of a trained graph network.
struct EmbeddingView {
    EmbeddingMap bySkills, byLinks;
    /// The same reduction of each player's own ratings, and of their skill channels.
    PlayerValues ownStrength, networkStrength;
    /// After each step.
    std::vector<double> skillLoss, linkLoss;
    /// The network's estimates for blanks beat the plain ones somewhere, and are in use.
    bool estimatesBlanks = false;
    int circles = 0;
};

/// Empty unless the embedding is current and holds a graph network. `profile` must have been built with it.
std::optional<EmbeddingView> viewEmbedding(const Roster& roster, const Settings& settings, const Profile& profile,
                                           const EmbeddingPtr& embedding);

} // namespace evensides
