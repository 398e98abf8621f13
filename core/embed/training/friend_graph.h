#pragma once

#include "core/embed/network_module.h"
#include "core/roster/roster.h"

namespace evensides {

/// The requests among today's players as an undirected graph on their rows.
class FriendGraph {
public:
    struct Edge {
        int first = 0;
        int second = 0;
        /// Both directions added up, and scaled so that the mean edge weighs as much as a self-loop: 1.
        double weight = 1;
    };

    /// `players` are today's, in roster order.
    FriendGraph(const Roster& roster, const std::vector<PlayerId>& players);

    int rows() const { return static_cast<int>(m_neighbours.size()); }
    /// Each pair once, with first < second.
    const std::vector<Edge>& edges() const { return m_edges; }
    /// Ascending.
    const std::vector<int>& neighbours(int row) const { return m_neighbours[row]; }
    bool areFriends(int a, int b) const;
    /// Either has a friction link to the other.
    bool clash(int a, int b) const;
    int commonFriends(int a, int b) const;
    /// Those who share a friend with this one, and have no link to them; ascending. At most so many friends are
    /// followed from any player, so that one whom everybody asks for does not make this quadratic.
    std::vector<int> friendsOfFriends(int row) const;

    /// A + I, from some or all of the edges.
    network::Pairs adjacency(const std::vector<Edge>& edges) const;

private:
    std::vector<Edge> m_edges;
    std::vector<std::vector<int>> m_neighbours;
    std::vector<std::pair<int, int>> m_frictions;
};

/// The roster without any link between these pairs of rows of `players`, each with first < second.
Roster withoutLinks(Roster roster, const std::vector<PlayerId>& players,
                    const std::vector<std::pair<int, int>>& hidden);

} // namespace evensides
