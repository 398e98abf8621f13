#include "core/embed/training/circles.h"

#include <algorithm>
#include <tuple>

namespace evensides {
std::vector<Circle> findCircles(const FriendGraph& graph, const Eigen::MatrixXd& linkChannels, const Recipe& recipe) {
    if (linkChannels.size() == 0)
        return {};
    const Eigen::MatrixXd byColumn = linkChannels.transpose();
    std::vector<Circle> candidates;
    for (int row = 0; row < graph.rows(); ++row) {
        for (const int other : graph.friendsOfFriends(row)) {
            if (other < row)
                continue;
            const double similarity = std::min(1.0, byColumn.col(row).dot(byColumn.col(other)));
            if (const double closeness = recipe.closeness(similarity); closeness > 0)
                candidates.push_back({row, other, closeness});
        }
    }
    std::ranges::sort(candidates, {}, [](const Circle& c) { return std::tuple(-c.closeness, c.first, c.second); });

    std::vector<int> taken(graph.rows());
    std::vector<Circle> circles;
    for (const Circle& circle : candidates) {
        if (taken[circle.first] < recipe.circlesPerPlayer && taken[circle.second] < recipe.circlesPerPlayer) {
            ++taken[circle.first];
            ++taken[circle.second];
            circles.push_back(circle);
        }
    }
    return circles;
}

} // namespace evensides
