#include "core/advice/head_counts.h"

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

/// With t the m-th highest level, a team should have at most one player above t, and at least one at t or above.
/// `sign` is 1 for the strongest and -1 for the weakest.
int faultsInTier(const Profile& profile, const Placement& placement, double sign) {
    std::vector<double> levels;
    for (std::size_t row = 0; row < profile.players.size(); ++row) {
        if (!profile.unrated[row])
            levels.push_back(sign * profile.strength[row]);
    }
    if (std::ssize(levels) <= placement.teamCount())
        return 0;
    const auto threshold = levels.begin() + (placement.teamCount() - 1);
    std::ranges::nth_element(levels, threshold, std::greater());
    const double tie = 1e-10 * (profile.scale.maximum - profile.scale.minimum);
    QList<PlayerId> above;
    QList<PlayerId> reaching;
    for (std::size_t row = 0; row < profile.players.size(); ++row) {
        const double lead = sign * profile.strength[row] - *threshold;
        if (!profile.unrated[row] && lead >= -tie)
            reaching.append(profile.players[row]);
        if (!profile.unrated[row] && lead > tie)
            above.append(profile.players[row]);
    }
    if (reaching.size() == placement.teamCount())
        return unevenness(placement, reaching);
    const auto teamsWithNone = static_cast<int>(std::ranges::count(headCounts(placement, reaching), 0));
    return headsOutside(headCounts(placement, above), {0, 1}) + teamsWithNone;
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
    const auto size = static_cast<int>(group.size());
    return {size / placement.teamCount(), (size + placement.teamCount() - 1) / placement.teamCount()};
}

int unevenness(const Placement& placement, const QList<PlayerId>& group) {
    return headsOutside(headCounts(placement, group), evenShare(placement, group));
}

TierFaults tierFaults(const Profile& profile, const Placement& placement) {
    QList<PlayerId> unrated;
    for (std::size_t row = 0; row < profile.players.size(); ++row) {
        if (profile.unrated[row])
            unrated.append(profile.players[row]);
    }
    const bool anyRated = unrated.size() < std::ssize(profile.players);
    return {faultsInTier(profile, placement, 1), faultsInTier(profile, placement, -1),
            anyRated ? unevenness(placement, unrated) : 0};
}

} // namespace evensides
