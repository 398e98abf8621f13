#include "core/metrics/request_bound.h"

#include "core/jobs/divisions.h"
#include "core/season/bench.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace evensides {
namespace {

/// Today's players, joined where one asks for the other. An edge weighs as many requests as it stands for.
struct RequestGraph {
    struct Step {
        int player;
        int edge;
    };
    std::vector<std::vector<Step>> steps;
    std::vector<int> weights;
};

RequestGraph requestGraphOf(const Project& project) {
    const Roster& roster = project.roster;
    std::map<std::pair<int, int>, int> requests;
    for (const Link& link : roster.links) {
        const auto from = static_cast<int>(roster.indexOf(link.from).value());
        const auto to = static_cast<int>(roster.indexOf(link.to).value());
        if (link.kind == LinkKind::Request && from != to && roster.players[from].active && roster.players[to].active)
            ++requests[{std::min(from, to), std::max(from, to)}];
    }
    RequestGraph graph;
    graph.steps.resize(roster.players.size());
    for (const auto& [pair, weight] : requests) {
        if (project.settings.mutualOnly && weight < 2)
            continue;
        const auto edge = static_cast<int>(graph.weights.size());
        graph.weights.push_back(weight);
        graph.steps[pair.first].push_back({pair.second, edge});
        graph.steps[pair.second].push_back({pair.first, edge});
    }
    return graph;
}

int largestTeam(const Project& project) {
    QHash<TeamId, int> sizes;
    int largest = 1;
    for (const Player& player : project.roster.players) {
        if (const auto team = project.lineup.teamOf(player.id); team && player.active)
            largest = std::max(largest, ++sizes[*team]);
    }
    // The teams on show may be older than the settings.
    for (const SizeRange size : teamSizesIfPossible(project))
        largest = std::max(largest, size.maximum);
    return largest;
}

/// The fewest requests that must be refused. A tree of requests that joins one player more than a team holds loses
/// an edge, so trees that share no request each lose their own; trying each edge of a tree in turn sharpens that.
class RefusalBound {
public:
    RefusalBound(const RequestGraph& graph, int teamSize)
        : m_graph(graph), m_teamSize(teamSize), m_capacities(graph.weights), m_left(graph.weights),
          m_reached(graph.steps.size()), m_spent(graph.steps.size()) {}

    int total() {
        std::vector<std::vector<int>> circles;
        for (int player = 0; player < std::ssize(m_graph.steps); ++player) {
            if (m_reached[player] != 0)
                continue;
            if (Tree all = grow(player, unlimited); std::ssize(all.players) > m_teamSize)
                circles.emplace_back(all.players.rbegin(), all.players.rend());
        }
        std::ranges::stable_sort(circles, {}, [](const std::vector<int>& circle) { return circle.size(); });
        std::vector<int> losses;
        losses.reserve(circles.size());
        for (const std::vector<int>& circle : circles)
            losses.push_back(std::max(pack(circle).loss, lossByHeadCount(circle)));
        m_work = branchingWork;
        for (std::size_t circle = 0; circle < circles.size(); ++circle) {
            while (needsMore(circles[circle], losses[circle]))
                ++losses[circle];
        }
        return std::accumulate(losses.begin(), losses.end(), 0);
    }

private:
    /// In steps along an edge.
    static constexpr qint64 packingWork = 20'000'000;
    static constexpr qint64 branchingWork = 1'500'000;
    static constexpr int unlimited = 1'000'000'000;

    struct Tree {
        std::vector<int> players;
        std::vector<int> edges;
    };
    struct Packing {
        int loss = 0;
        /// Of one of the trees.
        std::vector<int> edges;
    };

    /// Breadth first, over edges that have requests left.
    Tree grow(int root, int mostEdges) {
        Tree tree{{root}, {}};
        m_reached[root] = ++m_growth;
        for (std::size_t next = 0; next < tree.players.size(); ++next) {
            for (const auto [player, edge] : m_graph.steps[tree.players[next]]) {
                --m_work;
                if (m_left[edge] == 0 || m_reached[player] == m_growth)
                    continue;
                m_reached[player] = m_growth;
                tree.players.push_back(player);
                tree.edges.push_back(edge);
                if (std::ssize(tree.edges) == mostEdges)
                    return tree;
            }
        }
        return tree;
    }

    /// `circle` lists its outermost players first, which leaves the fewest scraps between the trees.
    Packing pack(const std::vector<int>& circle) {
        for (const int player : circle) {
            m_spent[player] = false;
            m_work -= std::ssize(m_graph.steps[player]);
            for (const RequestGraph::Step step : m_graph.steps[player])
                m_left[step.edge] = m_capacities[step.edge];
        }
        Packing packing;
        for (const int root : circle) {
            while (!m_spent[root] && m_work > 0) {
                const Tree tree = grow(root, m_teamSize);
                if (std::ssize(tree.edges) < m_teamSize) {
                    for (const int player : tree.players)
                        m_spent[player] = true;
                    break;
                }
                const int loss = m_left[std::ranges::min(tree.edges, {}, [&](int edge) { return m_left[edge]; })];
                if (loss == unlimited)
                    return {.loss = unlimited};
                for (const int edge : tree.edges)
                    m_left[edge] -= m_left[edge] == unlimited ? 0 : loss;
                packing = {packing.loss + loss, packing.edges.empty() ? tree.edges : packing.edges};
            }
        }
        return packing;
    }

    /// Nobody has more team-mates than a team has other places.
    int lossByHeadCount(const std::vector<int>& circle) const {
        int ends = 0;
        for (const int player : circle) {
            std::vector<int> weights;
            for (const RequestGraph::Step step : m_graph.steps[player])
                weights.push_back(m_graph.weights[step.edge]);
            std::ranges::sort(weights, std::greater());
            for (auto mate = m_teamSize - 1; mate < std::ssize(weights); ++mate)
                ends += weights[mate];
        }
        return (ends + 1) / 2;
    }

    /// True only if it is proved that refusing so many further requests is not enough.
    bool needsMore(const std::vector<int>& circle, int refusals) {
        const Packing packing = pack(circle);
        if (packing.loss > refusals)
            return true;
        if (packing.loss == 0 || m_work <= 0)
            return false;
        // One of these edges is the first to be cut, and those before it stay whatever happens.
        std::vector<int> kept;
        bool proved = true;
        for (auto edge = packing.edges.begin(); edge != packing.edges.end() && proved; ++edge) {
            if (m_capacities[*edge] == unlimited)
                continue;
            m_capacities[*edge] = 0;
            proved = m_graph.weights[*edge] > refusals || needsMore(circle, refusals - m_graph.weights[*edge]);
            m_capacities[*edge] = unlimited;
            kept.push_back(*edge);
        }
        for (const int edge : kept)
            m_capacities[edge] = m_graph.weights[edge];
        return proved;
    }

    const RequestGraph& m_graph;
    int m_teamSize;
    /// Per edge: its weight, 0 if it is cut, or `unlimited` if it must stay; and what the trees so far left of that.
    std::vector<int> m_capacities;
    std::vector<int> m_left;
    /// Per player: the last growth that reached them, and whether no further tree can.
    std::vector<int> m_reached;
    std::vector<bool> m_spent;
    int m_growth = 0;
    qint64 m_work = packingWork;
};

} // namespace

int requestsPossible(const Project& project) {
    int possible = 0;
    for (const DivisionPart& part : partsAsPlaced(withoutBench(project), {})) {
        const RequestGraph graph = requestGraphOf(part.project);
        possible += std::accumulate(graph.weights.begin(), graph.weights.end(), 0) -
                    RefusalBound(graph, largestTeam(part.project)).total();
    }
    return possible;
}

} // namespace evensides
