#pragma once

#include "core/embed/acquaintance/acquaintances.h"
#include "core/embed/training/friend_graph.h"

#include <Eigen/Core>

namespace evensides {

struct LinkModel {
    std::uint64_t inputs = 0;
    /// In roster order.
    std::vector<PlayerId> players;
    /// A column for each of them.
    Eigen::MatrixXd channels;
    Trials trials;
};

using RowPair = std::pair<int, int>;

/// One way to judge pairs of a graph's rows who have no link. It keeps references.
class LinkJudge {
public:
    /// By the channels, a column for each row; by common friends if there are none.
    LinkJudge(const FriendGraph& graph, const Eigen::MatrixXd& channels) : m_graph(graph), m_channels(channels) {}

    /// From 0 for strangers to 1, which is what a link counts for.
    double closeness(int a, int b) const;
    /// Of the friends of friends of these ascending rows, the closest first. Each pair comes once.
    std::vector<RowPair> likeliest(const std::vector<int>& rows, std::size_t count) const;

private:
    const FriendGraph& m_graph;
    const Eigen::MatrixXd& m_channels;
};

} // namespace evensides
