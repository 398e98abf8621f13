#pragma once

#include "ui/pages/relationships/graph_layers.h"

#include <QGraphicsView>

namespace evensides {

/// Shows the document as a graph, and moves the camera. `GraphGestures` and `GraphActions` do the editing.
class GraphView : public QGraphicsView {
    Q_OBJECT

public:
    explicit GraphView(Document& document, QWidget* parent = nullptr);

    /// Catches up with the document.
    void refresh();
    /// Lays the graph out anew, and forgets where the user has put players.
    void tidy();
    void setGroupedByTeam(bool grouped);
    /// Empty for everyone. Takes effect at the next `refresh`.
    void setDivision(const QString& division);
    bool isArranging() const { return m_arranger.isBusy(); }

    const GraphCanvas& canvas() const { return m_canvas; }
    /// Between the viewport's coordinates and the canvas's.
    QPointF toCanvas(QPointF position) const;
    QPointF fromCanvas(QPointF pixel) const;

    const QSet<TieKey>& selectedTies() const { return m_marks.ties; }
    void selectTies(const QSet<TieKey>& ties);
    void setHovered(std::optional<int> node);
    /// Painted over the graph, in the canvas's pixels.
    void setOverlay(std::function<void(QPainter&)> overlay) { m_overlay = std::move(overlay); }

    /// Shows everything, and goes on doing so until the user pans or zooms.
    void fit();
    /// The point of the viewport stays where it is.
    void zoomBy(double factor, QPointF anchor);
    void panBy(QPoint pixels);
    /// Brings the players into sight, close enough for their names if they fit.
    void reveal(const QSet<PlayerId>& players);

Q_SIGNALS:
    void pictureChanged();
    void selectedTiesChanged();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    void rearrange(GraphPicture picture);
    double zoomToShow(const QRectF& area) const;
    void lookAt(QPointF centre, double zoom);
    QPointF sceneCentre() const;
    QString tooltipAt(QPointF position) const;

    Document& m_document;
    GraphCanvas m_canvas;
    GraphMarks m_marks;
    GraphArranger m_arranger;
    std::function<void(QPainter&)> m_overlay;
    QString m_division;
    bool m_grouped = false;
    bool m_fitting = true;
};

} // namespace evensides
