#include "core/metrics/tiers.h"

#include "core/metrics/statistics.h"

#include <algorithm>
#include <cmath>

namespace evensides {

std::optional<Tier> tierAt(TierEnd end, const Profile& profile, int teamCount) {
    const double sign = end == TierEnd::Strongest ? 1 : -1;
    std::vector<double> levels;
    for (std::size_t row = 0; row < profile.players.size(); ++row) {
        if (!profile.unrated[row])
            levels.push_back(sign * profile.strength[row]);
    }
    if (std::ssize(levels) <= teamCount)
        return {};
    const auto threshold = levels.begin() + (teamCount - 1);
    std::ranges::nth_element(levels, threshold, std::greater());
    const double deviation = statistics::deviation(profile.strength);
    const double tie = 1e-9 * (deviation > 0 ? deviation : 1 + std::abs(*threshold));
    Tier tier;
    for (int row = 0; row < std::ssize(profile.players); ++row) {
        const double lead = sign * profile.strength[row] - *threshold;
        if (!profile.unrated[row] && lead >= -tie)
            tier.reaching.push_back(row);
        if (!profile.unrated[row] && lead > tie)
            tier.beyond.push_back(row);
    }
    return tier;
}

std::vector<int> unratedRows(const Profile& profile) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(profile.players); ++row) {
        if (profile.unrated[row])
            rows.push_back(row);
    }
    if (rows.size() == profile.players.size())
        rows.clear();
    return rows;
}

} // namespace evensides
