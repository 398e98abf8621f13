#include "ui/pages/relationships/graph_arranger.h"

#include <algorithm>

namespace evensides {
namespace {

/// Up to so many new players or links at once are fitted into the picture as it is.
constexpr int handful = 8;
/// A place further out, in a project file, is taken for damage and ignored.
constexpr double furthestPlace = 1e6;

LayoutGraph layoutGraphOf(const GraphPicture& picture, const LabelMetrics& labels) {
    LayoutGraph graph;
    for (const QString& name : picture.shortNames)
        graph.labels.push_back(labels.sizeOf(LabelMetrics::shortLabel(name)));
    for (const GraphEdge& edge : picture.edges)
        graph.edges.emplace_back(edge.from, edge.to);
    return graph;
}

} // namespace

std::optional<Arrangement> GraphArranger::arrange(const GraphPicture& picture, const LabelMetrics& labels, bool byTeam,
                                                  QPointF home) {
    if (std::exchange(m_byTeam, byTeam) != byTeam) {
        cancel();
        m_groups.clear();
        m_grouped.clear();
    }
    LayoutGraph graph = layoutGraphOf(picture, labels);
    return byTeam ? arrangeByTeam(picture, std::move(graph)) : arrangeFreely(picture, std::move(graph), home);
}

void GraphArranger::forget() {
    cancel();
    m_failure.clear();
    m_free.clear();
    m_groups.clear();
    m_grouped.clear();
}

std::optional<Arrangement> GraphArranger::arrangeFreely(const GraphPicture& picture, LayoutGraph graph, QPointF home) {
    if (m_busy)
        return {};
    // A file of links calls for a new picture. Links that come back with a player, by undo, do not.
    const bool samePlayers = std::exchange(m_nodeCount, picture.nodes.size()) == picture.nodes.size();
    if (std::exchange(m_edgeCount, picture.edges.size()) + handful < picture.edges.size() && samePlayers)
        m_free.clear();

    std::vector<std::optional<QPointF>> fixed;
    NodePoints wanted;
    int homeless = 0;
    for (const GraphNode& node : picture.nodes) {
        const auto moved = picture.project.nodePositions.constFind(node.player);
        const bool usable =
            moved != picture.project.nodePositions.constEnd() && moved->manhattanLength() < furthestPlace;
        fixed.push_back(usable ? std::optional(*moved) : std::nullopt);
        wanted.push_back(usable ? *moved : m_free.value(node.player, home));
        homeless += usable || m_free.contains(node.player) ? 0 : 1;
    }
    if (homeless > handful || (homeless > 1 && homeless == picture.nodeCount())) {
        start(
            picture,
            [graph](const StopSignal& stop) {
                return GroupLayout{forceLayout(graph, {}, stop).value_or(NodePoints())};
            },
            [this](Places places, const std::vector<QRectF>&) { m_free = std::move(places); });
        return {};
    }
    // Among remembered places, the laid-out ones must give way; without any, only the newcomers do.
    const bool noneMoved = picture.project.nodePositions.isEmpty();
    for (int node = 0; node < picture.nodeCount() && noneMoved; ++node) {
        if (m_free.contains(picture.nodes[node].player))
            fixed[node] = wanted[node];
    }
    if (std::ranges::count(fixed, std::optional<QPointF>()) > 0)
        wanted = fitAround(graph, fixed, wanted);
    for (int node = 0; node < picture.nodeCount(); ++node) {
        if (!fixed[node] && !m_free.contains(picture.nodes[node].player))
            m_free.insert(picture.nodes[node].player, wanted[node]);
    }
    return Arrangement{std::move(graph), std::move(wanted)};
}

std::optional<Arrangement> GraphArranger::arrangeByTeam(const GraphPicture& picture, LayoutGraph graph) {
    const auto teams = static_cast<int>(picture.project.lineup.teams.size());
    std::vector<std::vector<int>> groups(teams + 1);
    for (int node = 0; node < picture.nodeCount(); ++node)
        groups[picture.nodes[node].team.value_or(TeamId{teams}).value].push_back(node);
    if (groups.back().empty())
        groups.pop_back();
    const bool allPlaced =
        std::ranges::all_of(picture.nodes, [&](const GraphNode& node) { return m_grouped.contains(node.player); });
    if (groups != m_groups || (!allPlaced && !m_busy)) {
        m_groups = groups;
        start(
            picture, [graph, groups](const StopSignal& stop) { return groupLayout(graph, groups, {}, stop); },
            [this](Places places, std::vector<QRectF> frames) {
                m_grouped = std::move(places);
                m_frames = std::move(frames);
            });
    }
    // While the new places are worked out, the old ones serve, so that the graph does not flicker during a run.
    if (!allPlaced || m_frames.size() != groups.size())
        return {};
    Arrangement arrangement{.graph = std::move(graph), .frames = m_frames};
    for (const GraphNode& node : picture.nodes)
        arrangement.points.push_back(m_grouped.value(node.player));
    return arrangement;
}

void GraphArranger::start(const GraphPicture& picture, std::function<GroupLayout(const StopSignal&)> work,
                          std::function<void(Places, std::vector<QRectF>)> keep) {
    if (!m_failure.isEmpty())
        return;
    m_busy = true;
    const auto adopt = [this, nodes = picture.nodes, keep = std::move(keep)](const GroupLayout& layout) {
        Places places;
        for (std::size_t node = 0; node < nodes.size(); ++node)
            places.insert(nodes[node].player, layout.points[node]);
        m_busy = false;
        keep(places, layout.frames);
        Q_EMIT finished();
    };
    const auto giveUp = [this](const QString& cause) {
        m_busy = false;
        m_failure = cause;
        Q_EMIT finished();
    };
    m_task.run([work = std::move(work)](const std::stop_token& stop) { return work(StopSignal(stop)); }, adopt, giveUp);
}

void GraphArranger::cancel() {
    m_task.abandon();
    m_busy = false;
}

} // namespace evensides
