#pragma once

#include "core/embed/embedding.h"

#include <vector>

namespace evensides {

/// One number for each player of today, in the order of `Profile::players`.
using PlayerValues = std::vector<double>;

/// Two players within two links of each other whose embeddings are close; rows of the profile, first < second.
struct Circle {
    int first = 0;
    int second = 0;
    /// In (0, 1].
    double closeness = 0;
};

/// Today's players as numbers: the input of the solver and of the metrics.
struct Profile {
    /// In roster order.
    std::vector<PlayerId> players;
    /// Per skill of the roster: on the common scale, higher is better, blanks estimated.
    std::vector<PlayerValues> skills;
    /// Per skill: on its own scale, as typed, blanks estimated. For showing estimates.
    std::vector<PlayerValues> ratings;
    /// The ends of the common scale.
    Scale scale;
    /// Per skill; they sum to 1.
    std::vector<double> weights;
    /// What results report: the reduction of the skills, or under `paper` of the embedding.
    PlayerValues strength;
    /// The reduction of the embedding under `hybrid`; empty without a network.
    PlayerValues networkStrength;
    /// A few per player at most.
    std::vector<Circle> circles;
    /// The player has no rating at all.
    std::vector<bool> unrated;

    std::optional<int> rowOf(PlayerId player) const;
};

/// Quick, and never loads LibTorch. An embedding that is null or not current is ignored. Works for any roster, even
/// one with no players or skills; weights that are all 0 count as equal.
Profile buildProfile(const Roster& roster, const Settings& settings, const EmbeddingPtr& embedding = {});

} // namespace evensides
