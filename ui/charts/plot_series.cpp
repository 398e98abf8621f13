#include "ui/charts/plot_series.h"

#include <QBarSeries>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QPolarChart>
#include <QScatterSeries>
#include <QValueAxis>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

QValueAxis* wordlessAxis(const Axis& axis, qsizetype gridLines, const Look& look) {
    auto* result = new QValueAxis;
    result->setRange(axis.minimum, axis.maximum);
    result->setTickCount(static_cast<int>(std::max<qsizetype>(2, gridLines)));
    result->setLabelsVisible(false);
    result->setLineVisible(false);
    result->setGridLineVisible(gridLines > 0);
    result->setGridLinePen(QPen(look.gridColour(), 1));
    return result;
}

QAbstractSeries* barSeries(const Series& series, double slotWidth, const Look& look) {
    QList<qreal> heights;
    for (const PlotPoint& point : series.points)
        heights.append(std::isfinite(point.at.y()) ? point.at.y() : 0);
    auto* set = new QBarSet({});
    set->append(heights);
    set->setBrush(series.colour(look));
    set->setPen(QPen(Qt::transparent, 0));
    auto* bars = new QBarSeries;
    bars->append(set);
    constexpr double widestBar = 80;
    bars->setBarWidth(std::min(0.7, widestBar / slotWidth));
    return bars;
}

QXYSeries* markerSeries(const Series& series, const Look& look) {
    auto* markers = new QScatterSeries;
    const bool hollow = series.mark == Series::Mark::Rings;
    const bool diamonds = series.mark == Series::Mark::Diamonds;
    if (diamonds)
        markers->setMarkerShape(QScatterSeries::MarkerShapeRotatedRectangle);
    markers->setMarkerSize(series.size);
    markers->setBrush(hollow ? look.background() : series.colour(look));
    markers->setPen(hollow ? QPen(series.colour(look), 1.5) : diamonds ? QPen(look.background(), 1) : QPen(Qt::NoPen));
    return markers;
}

QAbstractSeries* qtSeries(const Series& series, double slotWidth, const Look& look) {
    if (series.mark == Series::Mark::Bars)
        return barSeries(series, slotWidth, look);
    QXYSeries* result = nullptr;
    if (series.mark == Series::Mark::Line) {
        result = new QLineSeries;
        result->setPen(QPen(series.colour(look), series.size, series.dashes, Qt::FlatCap, Qt::RoundJoin));
    } else {
        result = markerSeries(series, look);
    }
    QList<QPointF> points;
    // Unlike `append`, `replace` does not check for NaN, and one would spoil the whole line.
    for (const PlotPoint& point : series.points) {
        if (std::isfinite(point.at.x()) && std::isfinite(point.at.y()))
            points.append(point.at);
    }
    result->replace(points);
    return result;
}

/// Qt Charts keeps margins of its own, which only laying it out reveals.
void fitPlotArea(QChart& chart, QSizeF wanted) {
    chart.resize(wanted + QSizeF(60, 60));
    chart.layout()->activate();
    chart.resize(chart.size() + wanted - chart.plotArea().size());
    chart.layout()->activate();
}

} // namespace

void paintSeries(QPainter& painter, const Plot& plot, const QRectF& area, const Look& look) {
    QGraphicsScene scene;
    scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    QChart* chart = plot.polar ? new QPolarChart : new QChart;
    scene.addItem(chart);
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    chart->legend()->detachFromChart();

    QValueAxis* x = wordlessAxis(plot.x, plot.polar ? plot.x.ticks.size() + 1 : 0, look);
    QValueAxis* y = wordlessAxis(plot.y, plot.y.ticks.size(), look);
    // In a polar chart these alignments mean angular and radial.
    chart->addAxis(x, Qt::AlignBottom);
    chart->addAxis(y, Qt::AlignLeft);
    // Steps that add up without rounding errors, which would put the top grid line outside the plot and hide it.
    const auto steps = static_cast<double>(std::max<qsizetype>(1, plot.y.ticks.size() - 1));
    const double height = steps * std::round(16 * area.height() / steps) / 16;
    fitPlotArea(*chart, {plot.polar ? height : area.width(), height});
    for (const Series& series : plot.series) {
        if (series.points.isEmpty())
            continue;
        QAbstractSeries* added = qtSeries(series, area.width() / (plot.x.maximum - plot.x.minimum), look);
        chart->addSeries(added);
        added->attachAxis(x);
        added->attachAxis(y);
    }
    chart->layout()->activate();

    // A marker on the edge of the plot would be cut in half.
    for (QGraphicsItem* item : scene.items())
        item->setFlag(QGraphicsItem::ItemClipsChildrenToShape, false);
    // Dashed lines are filled with whatever brush the painter comes with.
    painter.setBrush(Qt::NoBrush);
    const QRectF source = chart->plotArea();
    const QMarginsF overhang = QMarginsF() + 10;
    scene.render(&painter, area.marginsAdded(overhang), source.marginsAdded(overhang), Qt::IgnoreAspectRatio);
}

} // namespace evensides
