#pragma once

#include "core/embed/profile.h"

namespace evensides {

enum class TierEnd { Strongest, Weakest };

/// With m teams and t the m-th highest strength (or lowest), the m players at that end are spread, ties being
/// interchangeable, exactly when every team has at most one player beyond t and at least one who reaches it.
struct Tier {
    /// Rows of the profile. Players without any rating are in no tier.
    std::vector<int> beyond;
    std::vector<int> reaching;
};

/// Empty unless there are more rated players than teams. Linear in the players. The team of a star far above the rest
/// has too wide a spread already, so each such star takes one player off the weakest tier, and everyone "reaches" it.
std::optional<Tier> tierAt(TierEnd end, const Profile& profile, int teamCount);

/// The rows of those, strongest first, who lift a larger team above the average even if it gets the weakest team-mates
/// that tiers allow; as many at most as there are smaller teams. None unless the sizes differ by exactly one.
std::vector<int> outsizedStars(const Profile& profile, const std::vector<int>& sizes);

/// The rows of the players without any rating; none if that is everyone.
std::vector<int> unratedRows(const Profile& profile);

} // namespace evensides
