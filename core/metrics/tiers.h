#pragma once

#include "core/embed/profile.h"

namespace evensides {

enum class TierEnd { Strongest, Weakest };

/// With m teams and t the m-th highest strength (or lowest), the m players at that end are spread, ties being
/// interchangeable, exactly when every team has at most one player beyond t and at least one who reaches it.
struct Tier {
    /// Rows of the profile. Players without any rating are in neither list.
    std::vector<int> beyond;
    std::vector<int> reaching;
};

/// Empty unless there are more rated players than teams. Linear in the players.
std::optional<Tier> tierAt(TierEnd end, const Profile& profile, int teamCount);

/// The rows of the players without any rating; none if that is everyone.
std::vector<int> unratedRows(const Profile& profile);

} // namespace evensides
