#include "core/metrics/tiers.h"

#include "core/metrics/bands.h"
#include "core/metrics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace evensides {

namespace {

std::optional<Tier> outermost(int count, TierEnd end, const Profile& profile) {
    const double sign = end == TierEnd::Strongest ? 1 : -1;
    std::vector<double> levels;
    for (std::size_t row = 0; row < profile.players.size(); ++row) {
        if (!profile.unrated[row])
            levels.push_back(sign * profile.strength[row]);
    }
    if (std::ssize(levels) <= count)
        return {};
    const auto threshold = levels.begin() + (count - 1);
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

/// Those who, with no more than the best of the weakest tier, make a team's variance larger than the roster's.
int outlyingStars(const Profile& profile, const Tier& weakest, int teamCount) {
    const double mean = statistics::mean(profile.strength);
    const double edge =
        profile.strength[std::ranges::max(weakest.reaching, {}, [&](int row) { return profile.strength[row]; })];
    const double share =
        statistics::variance(profile.strength) * static_cast<double>(profile.players.size()) / teamCount;
    const auto count = std::ranges::count_if(profile.strength, [&](double strength) {
        return strength > mean && std::pow(strength - mean, 2) + std::pow(edge - mean, 2) > share * (1 + 1e-9);
    });
    return 2 * count <= teamCount ? static_cast<int>(count) : 0;
}

} // namespace

std::optional<Tier> tierAt(TierEnd end, const Profile& profile, int teamCount) {
    std::optional<Tier> tier = outermost(teamCount, end, profile);
    const int excused = tier && end == TierEnd::Weakest ? outlyingStars(profile, *tier, teamCount) : 0;
    if (excused == 0)
        return tier;
    Tier smaller = outermost(teamCount - excused, end, profile).value_or(Tier());
    if (std::ssize(smaller.reaching) == teamCount - excused)
        smaller.beyond = smaller.reaching;
    smaller.reaching.resize(profile.players.size());
    std::iota(smaller.reaching.begin(), smaller.reaching.end(), 0);
    return smaller;
}

std::vector<int> outsizedStars(const Profile& profile, const std::vector<int>& sizes) {
    const auto [smallest, largest] = std::ranges::minmax(sizes);
    const double deviation = statistics::deviation(profile.strength);
    if (largest != smallest + 1 || smallest < 2 || deviation == 0)
        return {};
    const std::vector<int> ranked = strengthBands(profile, {static_cast<int>(profile.players.size())}).front();
    const double mean = statistics::mean(profile.strength);
    const auto leadOf = [&](int row) { return profile.strength[row] - mean; };
    // The weakest of all, and then the weakest who are not in that tier.
    double mates = leadOf(ranked.back());
    for (int mate = 0; mate < largest - 2; ++mate)
        mates += leadOf(ranked[ranked.size() - sizes.size() - 1 - mate]);
    std::vector<int> stars;
    const auto smallerTeams = std::ranges::count(sizes, smallest);
    while (std::ssize(stars) < smallerTeams && leadOf(ranked[stars.size()]) + mates > 1e-9 * deviation)
        stars.push_back(ranked[stars.size()]);
    return stars;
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
