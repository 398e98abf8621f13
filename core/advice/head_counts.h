#pragma once

#include "core/metrics/placement.h"
#include "core/roster/settings.h"

/// How groups of players are shared out over the teams. The placement must have a team.
namespace evensides {

/// By TeamId.
std::vector<int> headCounts(const Placement& placement, const QList<PlayerId>& group);

/// How many of the group each team has if they are shared out evenly.
SizeRange evenShare(const Placement& placement, const QList<PlayerId>& group);

/// The heads by which the teams are above or below that share, in all.
int unevenness(const Placement& placement, const QList<PlayerId>& group);

/// How far the teams are from what `Settings::tiers` wishes for; 0 where the wish is met.
struct TierFaults {
    /// With m teams, each should have one of the m strongest and one of the m weakest. Equals are interchangeable.
    int strongest = 0;
    int weakest = 0;
    /// The `unevenness` of those who have no rating at all.
    int unrated = 0;
};

/// Counted as the solver's objective does, in linear time.
TierFaults tierFaults(const Profile& profile, const Placement& placement);

} // namespace evensides
