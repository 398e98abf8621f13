#include "ui/charts/plot_legend.h"

#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

struct LegendEntry {
    const Series* series;
    QRectF symbol;
    QRectF name;
};

QList<LegendEntry> legendEntries(const Plot& plot, double width, const Look& look) {
    const TextStyle label = look.label();
    QList<LegendEntry> entries;
    QPointF next;
    for (const Series& series : plot.series) {
        if (series.name.isEmpty() || series.points.isEmpty())
            continue;
        const double symbol = series.mark == Series::Mark::Line ? 24 : 12;
        const double name = std::min({label.width(series.name), 280.0, width - symbol - 5});
        if (next.x() > 0 && next.x() + symbol + 5 + name > width)
            next = {0, next.y() + label.lineHeight() + 1};
        entries.append({&series,
                        {next, QSizeF(symbol, label.lineHeight())},
                        {next + QPointF(symbol + 5, 0), QSizeF(name, label.lineHeight())}});
        next.setX(entries.last().name.right() + 16);
    }
    return entries;
}

void paintSymbol(QPainter& painter, const Series& series, const QRectF& box, const Look& look) {
    const QColor colour = series.colour(look);
    const QPointF c = box.center();
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    switch (series.mark) {
    case Series::Mark::Bars:
        painter.drawRect(QRectF(c.x() - 5, c.y() - 5, 10, 10));
        break;
    case Series::Mark::Line:
        painter.setPen(QPen(colour, std::min(series.size, 10.0), series.dashes, Qt::FlatCap));
        painter.drawLine(QPointF(box.left(), c.y()), QPointF(box.right(), c.y()));
        break;
    case Series::Mark::Rings:
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(Qt::NoBrush);
        [[fallthrough]];
    case Series::Mark::Dots:
        painter.drawEllipse(c, 4.0, 4.0);
        break;
    case Series::Mark::Diamonds:
        painter.drawPolygon(QPolygonF({c + QPointF(0, -5), c + QPointF(5, 0), c + QPointF(0, 5), c + QPointF(-5, 0)}));
        break;
    }
}

} // namespace

double legendHeight(const Plot& plot, double width, const Look& look) {
    const QList<LegendEntry> entries = legendEntries(plot, width, look);
    return entries.isEmpty() ? 0 : entries.last().name.bottom() + (plot.polar ? 14 : 6);
}

void paintLegend(QPainter& painter, const Plot& plot, const QRectF& area, const Look& look) {
    const TextStyle label = look.label().coloured(look.ink());
    for (const LegendEntry& entry : legendEntries(plot, area.width(), look)) {
        paintSymbol(painter, *entry.series, look.visual(entry.symbol.translated(area.topLeft()), area), look);
        label.drawLine(painter, look.visual(entry.name.translated(area.topLeft()), area), entry.series->name);
    }
}

} // namespace evensides
