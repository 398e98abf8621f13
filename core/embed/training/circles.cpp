#include "core/embed/training/circles.h"

#include <algorithm>
#include <tuple>

namespace evensides {
namespace {

/// Friends of friends in a later row. At most so many friends are followed from any player, so that one whom everybody
/// asks for does not make this quadratic.
std::vector<int> friendsOfFriends(const FriendGraph& graph, int row) {
    constexpr std::size_t followed = 24;
    const auto forSome = [&](int player, const auto& visit) {
        const std::vector<int>& friends = graph.neighbours(player);
        for (std::size_t i = 0; i < std::min(followed, friends.size()); ++i)
            visit(friends[(row * followed + i) % friends.size()]);
    };
    std::vector<int> found;
    forSome(row, [&](int between) {
        forSome(between, [&](int other) {
            if (other > row)
                found.push_back(other);
        });
    });
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::erase_if(found, [&](int other) { return graph.areFriends(row, other) || graph.clash(row, other); });
    return found;
}

} // namespace

std::vector<Circle> findCircles(const FriendGraph& graph, const Eigen::MatrixXd& linkChannels, const Recipe& recipe) {
    if (linkChannels.size() == 0)
        return {};
    const Eigen::MatrixXd byColumn = linkChannels.transpose();
    std::vector<Circle> candidates;
    for (int row = 0; row < graph.rows(); ++row) {
        for (const int other : friendsOfFriends(graph, row)) {
            const double similarity = std::min(1.0, byColumn.col(row).dot(byColumn.col(other)));
            if (similarity > recipe.threshold)
                candidates.push_back({row, other, (similarity - recipe.threshold) / (1 - recipe.threshold)});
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
