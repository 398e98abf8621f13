#pragma once

#include "core/layout/edge_router.h"
#include "ui/pages/relationships/graph_arranger.h"

#include <QLineF>

namespace evensides {

/// An edge on screen: from the rim of one dot to the rim of the other, bowed sideways by `bow` pixels in its middle.
struct EdgeCurve {
    QLineF chord;
    double bow = 0;

    QPointF control() const;
    QPointF at(double share) const;
};

struct NodeLabel {
    QString text;
    /// Null where there is no room for it.
    QRectF box;
};

/// An arranged picture at one zoom. Everything here is in pixels: scene coordinates times the zoom. Dots and names do
/// not simply scale, so zooming in makes room for whole names, and zooming out drops those that would collide.
class GraphCanvas {
public:
    explicit GraphCanvas(const QFont& font) : m_metrics(font) {}

    /// Without an arrangement nothing is drawn.
    void setPicture(GraphPicture picture, std::optional<Arrangement> arrangement);
    void setZoom(double zoom);

    const GraphPicture& picture() const { return m_picture; }
    const Arrangement& arrangement() const { return m_arrangement; }
    const LabelMetrics& metrics() const { return m_metrics; }
    bool isDrawn() const { return !m_arrangement.points.empty(); }
    bool isGrouped() const { return !m_arrangement.frames.empty(); }
    double zoom() const { return m_zoom; }
    /// In scene coordinates.
    QRectF bounds() const { return m_bounds; }

    QPointF centre(int node) const { return m_arrangement.points[node] * m_zoom; }
    double radius(int node) const;
    const NodeLabel& label(int node) const { return m_labels[node]; }
    /// Bent round the players in its way.
    EdgeCurve curve(const GraphEdge& edge) const;
    /// No `curve` strays further from its straight line.
    double widestBow(const GraphEdge& edge) const;

    /// Its dot or its label.
    std::optional<int> nodeAt(QPointF pixel) const;
    /// The nearest edge. For a mutual request both edges, first the one that points to the nearer player.
    std::vector<GraphEdge> edgesAt(QPointF pixel) const;
    QSet<PlayerId> playersIn(const QRectF& pixels) const;

private:
    enum class NameForm { Whole, TwoLines, Short };
    /// In scene coordinates, for the line from the lower node to the higher.
    double bowOf(const GraphEdge& edge) const;
    void placeNames();
    /// True if the names sit comfortably in this form.
    bool placeNamesAs(NameForm form);

    LabelMetrics m_metrics;
    GraphPicture m_picture;
    Arrangement m_arrangement;
    EdgeRouter m_router;
    /// By pair of nodes and lane. Only edges that are drawn in detail are ever routed.
    mutable QHash<std::pair<int, int>, std::vector<double>> m_bows;
    std::vector<bool> m_above;
    std::vector<NodeLabel> m_labels;
    QRectF m_bounds;
    double m_zoom = 1;
};

} // namespace evensides
