#include "core/metrics/bands.h"

#include <algorithm>
#include <numeric>

namespace evensides {

std::vector<int> fullestFirst(const QList<SizeRange>& sizes, int playerCount) {
    int spare = playerCount;
    std::vector<int> counts;
    counts.reserve(sizes.size());
    for (const SizeRange size : sizes) {
        counts.push_back(size.minimum);
        spare -= size.minimum;
    }
    for (int before = 0; spare > 0 && spare != before;) {
        before = spare;
        for (qsizetype team = 0; team < sizes.size() && spare > 0; ++team) {
            if (counts[team] < sizes[team].maximum) {
                ++counts[team];
                --spare;
            }
        }
    }
    return counts;
}

std::vector<std::vector<int>> strengthBands(const Profile& profile, const std::vector<int>& sizes) {
    std::vector<int> rows(profile.players.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater(), [&](int row) { return profile.strength[row]; });
    std::vector<std::vector<int>> bands;
    auto next = rows.begin();
    for (const int size : sizes) {
        const auto end = next + std::min<std::ptrdiff_t>(size, rows.end() - next);
        bands.emplace_back(next, end);
        next = end;
    }
    return bands;
}

} // namespace evensides
