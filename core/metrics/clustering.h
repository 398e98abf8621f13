#pragma once

#include "core/embed/profile.h"
#include "core/roster/lineup.h"

namespace evensides {

/// The teams judged as clusters of skill vectors on the common scale. Fair teams are poor clusters, so the good
/// direction of each figure is the opposite of the usual one.
struct Clustering {
    /// Sum of squared distances to the own team's centre. Higher is fairer, up to `totalSquares`.
    double wcss = 0;
    /// The same sum about the centre of all placed players.
    double totalSquares = 0;
    /// From -1 to 1; at or below 0 the teams are alike. Empty with fewer than two teams that have players.
    std::optional<double> silhouette;
    /// Higher is fairer. Empty with fewer than two teams, or when two share their centre, which makes it infinite.
    std::optional<double> daviesBouldin;
    /// The silhouette is the mean over an evenly spaced sample of the players, because the roster is large.
    bool sampled = false;
};

/// Quick enough for the window's thread at any size.
Clustering measureClustering(const Profile& profile, const Lineup& lineup);

} // namespace evensides
