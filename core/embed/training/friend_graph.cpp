#include "core/embed/training/friend_graph.h"

#include <QHash>

#include <algorithm>
#include <map>

namespace evensides {
namespace {

std::pair<int, int> ordered(int a, int b) {
    return {std::min(a, b), std::max(a, b)};
}

} // namespace

FriendGraph::FriendGraph(const Roster& roster, const std::vector<PlayerId>& players) : m_neighbours(players.size()) {
    QHash<PlayerId, int> rowOf;
    for (int row = 0; row < rows(); ++row)
        rowOf.insert(players[row], row);
    std::map<std::pair<int, int>, long double> weights;
    long double total = 0;
    for (const Link& link : roster.links) {
        const std::pair pair = ordered(rowOf.value(link.from, -1), rowOf.value(link.to, -1));
        if (pair.first < 0 || pair.first == pair.second)
            continue;
        if (link.kind == LinkKind::Friction) {
            m_frictions.push_back(pair);
        } else if (link.weight > 0) {
            weights[pair] += link.weight;
            total += link.weight;
        }
    }
    std::ranges::sort(m_frictions);
    for (const auto& [pair, weight] : weights) {
        m_edges.push_back({pair.first, pair.second, static_cast<double>(weight / total * weights.size())});
        m_neighbours[pair.first].push_back(pair.second);
        m_neighbours[pair.second].push_back(pair.first);
    }
}

bool FriendGraph::areFriends(int a, int b) const {
    return std::ranges::binary_search(m_neighbours[a], b);
}

bool FriendGraph::clash(int a, int b) const {
    return std::ranges::binary_search(m_frictions, ordered(a, b));
}

network::Pairs FriendGraph::adjacency(const std::vector<Edge>& edges) const {
    network::Pairs entries;
    for (int row = 0; row < rows(); ++row)
        entries.add(row, row, 1);
    for (const Edge& edge : edges) {
        entries.add(edge.first, edge.second, edge.weight);
        entries.add(edge.second, edge.first, edge.weight);
    }
    return entries;
}

} // namespace evensides
