#pragma once

#include "ui/pages/relationships/graph_canvas.h"

#include <QGraphicsItem>
#include <QPalette>

namespace evensides {

/// What is picked out in the graph.
struct GraphMarks {
    QSet<PlayerId> players;
    QSet<TieKey> ties;
    /// Under the pointer.
    std::optional<int> hovered;
};

/// One item paints all frames, one all edges and one all nodes. An item for each would cost more in bookkeeping than in
/// paint, and a large roster could not be panned.
class GraphLayer : public QGraphicsItem {
public:
    GraphLayer(const GraphCanvas& canvas, const GraphMarks& marks);

    QRectF boundingRect() const override;
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) final;

protected:
    /// The painter and the exposed area are in the canvas's pixels.
    virtual void paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) = 0;

    const GraphCanvas& canvas() const { return m_canvas; }
    const GraphMarks& marks() const { return m_marks; }

private:
    const GraphCanvas& m_canvas;
    const GraphMarks& m_marks;
};

/// The teams' frames and titles, when grouped by team.
class FrameLayer : public GraphLayer {
public:
    using GraphLayer::GraphLayer;

protected:
    void paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) override;
};

class EdgeLayer : public GraphLayer {
public:
    using GraphLayer::GraphLayer;

protected:
    void paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) override;
};

class NodeLayer : public GraphLayer {
public:
    using GraphLayer::GraphLayer;

protected:
    void paintPixels(QPainter& painter, const QRectF& exposed, const QPalette& palette) override;

private:
    void paintDot(QPainter& painter, int node, const QPalette& palette);
    void paintName(QPainter& painter, int node, const QPalette& palette) const;

    /// Dots by colour and size; copying one is many times quicker than drawing it.
    QHash<std::pair<QRgb, int>, QPixmap> m_dots;
};

/// A dot as the graph draws it; hollow for a player who sits out.
void paintNodeDot(QPainter& painter, QPointF centre, double radius, const QColor& colour, bool hollow);
/// For a player who has no team.
QColor teamlessColour(const QPalette& palette, bool othersHaveTeams);

} // namespace evensides
