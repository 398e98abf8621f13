#include "core/embed/acquaintance/link_model.h"
#include "core/embed/training/recipe.h"

#include <algorithm>

namespace evensides {

double LinkJudge::closeness(int a, int b) const {
    if (m_channels.size() == 0) {
        const double common = m_graph.commonFriends(a, b);
        return common / (common + 1);
    }
    static constexpr Recipe recipe{};
    return recipe.closeness(m_channels.col(a).dot(m_channels.col(b)));
}

std::vector<RowPair> LinkJudge::likeliest(const std::vector<int>& rows, std::size_t count) const {
    std::vector<std::pair<double, RowPair>> ranked;
    for (const int row : rows) {
        for (const int other : m_graph.friendsOfFriends(row)) {
            const bool wasListed = other < row && std::ranges::binary_search(rows, other);
            if (const double close = wasListed ? 0 : closeness(row, other); close > 0)
                ranked.push_back({-close, {row, other}});
        }
    }
    std::ranges::sort(ranked);
    std::vector<RowPair> pairs;
    for (std::size_t rank = 0; rank < std::min(count, ranked.size()); ++rank)
        pairs.push_back(ranked[rank].second);
    return pairs;
}

} // namespace evensides
