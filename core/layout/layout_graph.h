#pragma once

#include <QRectF>

#include <utility>
#include <vector>

namespace evensides {

/// The largest radius of a node's dot. Lengths in a layout are pixels at a zoom of 1.
constexpr double nodeRadius = 9;

/// Nodes are numbered from 0. Each is a dot with a label above or below it.
struct LayoutGraph {
    std::vector<QSizeF> labels;
    /// Direction means nothing, and repeats do no harm.
    std::vector<std::pair<int, int>> edges;

    int size() const { return static_cast<int>(labels.size()); }
};

using NodePoints = std::vector<QPointF>;

/// A label goes on the side that its node's edges leave free, and below if there is little in it.
std::vector<bool> labelsAbove(const LayoutGraph& graph, const NodePoints& points);

QRectF labelBox(QPointF node, QSizeF label, bool above, double radius = nodeRadius);
/// The dot and its label.
QRectF nodeBox(QPointF node, QSizeF label, bool above);
/// Room for the dot and its label on either side.
QRectF roomyBox(QPointF node, QSizeF label);
/// Around all dots and labels.
QRectF drawingBounds(const LayoutGraph& graph, const NodePoints& points);

struct GraphComponent {
    /// The whole graph's number of each node, ascending.
    std::vector<int> nodes;
    /// Without repeated edges.
    LayoutGraph graph;
};

/// In the order of their first nodes.
std::vector<GraphComponent> graphComponents(const LayoutGraph& graph);

} // namespace evensides
