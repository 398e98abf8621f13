#include "core/embed/training/friend_graph.h"

#include <QHash>

#include <algorithm>
#include <map>
#include <set>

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

int FriendGraph::commonFriends(int a, int b) const {
    if (m_neighbours[a].size() > m_neighbours[b].size())
        std::swap(a, b);
    return static_cast<int>(std::ranges::count_if(m_neighbours[a], [&](int other) { return areFriends(b, other); }));
}

std::vector<int> FriendGraph::friendsOfFriends(int row) const {
    constexpr std::size_t followed = 24;
    const auto forSome = [&](int player, const auto& visit) {
        const std::vector<int>& friends = m_neighbours[player];
        for (std::size_t i = 0; i < std::min(followed, friends.size()); ++i)
            visit(friends[(row * followed + i) % friends.size()]);
    };
    std::vector<int> found;
    forSome(row, [&](int between) { forSome(between, [&](int other) { found.push_back(other); }); });
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    std::erase_if(found, [&](int other) { return other == row || areFriends(row, other) || clash(row, other); });
    return found;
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

Roster withoutLinks(Roster roster, const std::vector<PlayerId>& players,
                    const std::vector<std::pair<int, int>>& hidden) {
    std::set<std::pair<PlayerId, PlayerId>> pairs;
    for (const auto& [a, b] : hidden)
        pairs.emplace(players[a], players[b]);
    roster.links.removeIf([&](const Link& link) { return pairs.contains(std::minmax(link.from, link.to)); });
    return roster;
}

} // namespace evensides
