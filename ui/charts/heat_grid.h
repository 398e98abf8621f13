#pragma once

#include "ui/charts/heatmap.h"

namespace evensides {

/// The cells of a heatmap with their column titles, team names and the roster's averages.
class HeatGrid {
public:
    /// The column titles come again after this many rows, so that some are in view wherever it is scrolled to.
    static constexpr int rowsPerBand = 20;

    explicit HeatGrid(Heatmap heatmap);

    /// How many columns have room for their figures at this width.
    int columnsWithFigures(double width, const Look& look) const;
    /// Only these columns, of the first panel.
    HeatGrid slice(int first, int count) const;

    double heightFor(double width, const Look& look) const;
    /// The part of the area that it paints: cells do not grow without end.
    QRectF usedPart(const QRectF& area, const Look& look) const;
    void paint(QPainter& painter, const QRectF& area, const Look& look) const;
    QString tooltipAt(QPointF point, const QRectF& area, const Look& look) const;

private:
    struct Layout;

    int rowCount() const { return m_map.teams.count; }
    TeamId teamOf(int row) const { return TeamId{m_map.teams.first + row}; }
    double figureWidth(const Look& look) const;
    Layout layOutColumns(const QRectF& body, const Look& look) const;
    Layout layOut(const QRectF& body, const Look& look) const;
    void paintHeader(QPainter& painter, const Layout& layout, double bottom, const Look& look) const;
    void paintRows(QPainter& painter, const Layout& layout, const Look& look) const;
    void paintAverages(QPainter& painter, const Layout& layout, const Look& look) const;
    QString cellTooltip(int panel, int column, int row) const;

    Heatmap m_map;
    int m_decimals;
    QStringList m_names;
};

} // namespace evensides
