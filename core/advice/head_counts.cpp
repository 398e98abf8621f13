#include "core/advice/head_counts.h"

#include "core/metrics/tiers.h"
#include "core/rules/demands.h"

#include <algorithm>
#include <functional>

namespace evensides {
namespace {

int headsOutside(const std::vector<int>& counts, SizeRange wanted) {
    int heads = 0;
    for (const int count : counts)
        heads += std::abs(count - std::clamp(count, wanted.minimum, wanted.maximum));
    return heads;
}

QList<PlayerId> playersAt(const std::vector<int>& rows, const Profile& profile) {
    QList<PlayerId> players;
    players.reserve(std::ssize(rows));
    for (const int row : rows)
        players.append(profile.players[row]);
    return players;
}

int faultsInTier(TierEnd end, const Profile& profile, const Placement& placement) {
    const std::optional<Tier> tier = tierAt(end, profile, placement.teamCount());
    if (!tier)
        return 0;
    const QList<PlayerId> reaching = playersAt(tier->reaching, profile);
    if (reaching.size() == placement.teamCount())
        return unevenness(placement, reaching);
    const auto teamsWithNone = static_cast<int>(std::ranges::count(headCounts(placement, reaching), 0));
    return headsOutside(headCounts(placement, playersAt(tier->beyond, profile)), {0, 1}) + teamsWithNone;
}

} // namespace

std::vector<int> headCounts(const Placement& placement, const QList<PlayerId>& group) {
    std::vector<int> counts(placement.teamCount());
    for (const PlayerId player : group) {
        if (const auto team = placement.teamOf(player))
            ++counts[team->value];
    }
    return counts;
}

SizeRange evenShare(const Placement& placement, const QList<PlayerId>& group) {
    return evenShare(group.size(), placement.teamCount());
}

int unevenness(const Placement& placement, const QList<PlayerId>& group) {
    return headsOutside(headCounts(placement, group), evenShare(placement, group));
}

TierFaults tierFaults(const Profile& profile, const Placement& placement) {
    return {faultsInTier(TierEnd::Strongest, profile, placement), faultsInTier(TierEnd::Weakest, profile, placement),
            unevenness(placement, playersAt(unratedRows(profile), profile))};
}

} // namespace evensides
