#include "core/layout/layout_graph.h"

#include "core/layout/geometry.h"

#include <numeric>

namespace evensides {
namespace {

std::vector<std::pair<int, int>> distinctEdges(const LayoutGraph& graph) {
    std::vector<std::pair<int, int>> edges;
    for (const auto& [a, b] : graph.edges) {
        if (a != b)
            edges.emplace_back(std::min(a, b), std::max(a, b));
    }
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    return edges;
}

} // namespace

std::vector<bool> labelsAbove(const LayoutGraph& graph, const NodePoints& points) {
    // The steepest edge on each side decides. Unlike a sum, that does not count a mutual request twice.
    std::vector<std::pair<double, double>> upAndDown(graph.size());
    for (const auto& [a, b] : graph.edges) {
        const QPointF along = points[b] - points[a];
        const double steepness = std::abs(along.y()) / std::max(lengthOf(along), 1e-9);
        double& down = upAndDown[along.y() > 0 ? a : b].second;
        double& up = upAndDown[along.y() > 0 ? b : a].first;
        down = std::max(down, steepness);
        up = std::max(up, steepness);
    }
    std::vector<bool> above(graph.size());
    for (int node = 0; node < graph.size(); ++node)
        above[node] = upAndDown[node].second > std::max(upAndDown[node].first, 0.3);
    return above;
}

QRectF labelBox(QPointF node, QSizeF label, bool above, double radius) {
    return {{node.x() - label.width() / 2, above ? node.y() - radius - label.height() : node.y() + radius}, label};
}

QRectF nodeBox(QPointF node, QSizeF label, bool above) {
    const double width = std::max(label.width(), 2 * nodeRadius);
    return {node.x() - width / 2, node.y() - nodeRadius - (above ? label.height() : 0), width,
            2 * nodeRadius + label.height()};
}

QRectF roomyBox(QPointF node, QSizeF label) {
    return nodeBox(node, label, true).adjusted(-3, 0, 3, label.height());
}

QRectF drawingBounds(const LayoutGraph& graph, const NodePoints& points) {
    const std::vector<bool> above = labelsAbove(graph, points);
    QRectF bounds;
    for (int node = 0; node < graph.size(); ++node)
        bounds |= nodeBox(points[node], graph.labels[node], above[node]);
    return bounds;
}

std::vector<GraphComponent> graphComponents(const LayoutGraph& graph) {
    // Union-find in which a set's lowest node is its root.
    std::vector<int> parent(graph.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](int node) {
        while (parent[node] != node)
            node = parent[node] = parent[parent[node]];
        return node;
    };
    const auto edges = distinctEdges(graph);
    for (const auto& [a, b] : edges) {
        const int first = root(a);
        const int second = root(b);
        parent[std::max(first, second)] = std::min(first, second);
    }
    std::vector<GraphComponent> components;
    std::vector<std::size_t> home(graph.size());
    std::vector<int> local(graph.size());
    for (int node = 0; node < graph.size(); ++node) {
        home[node] = root(node) == node ? components.size() : home[root(node)];
        GraphComponent& component = root(node) == node ? components.emplace_back() : components[home[node]];
        local[node] = component.graph.size();
        component.nodes.push_back(node);
        component.graph.labels.push_back(graph.labels[node]);
    }
    for (const auto& [a, b] : edges)
        components[home[a]].graph.edges.emplace_back(local[a], local[b]);
    return components;
}

} // namespace evensides
