#include "ui/charts/plot.h"
#include "ui/charts/plot_legend.h"
#include "ui/charts/plot_series.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace evensides {
namespace {

constexpr double longestSlantedTick = 100;

QStringList tickLabels(const Axis& axis) {
    QStringList labels;
    for (const Tick& tick : axis.ticks)
        labels.append(tick.label);
    return labels;
}

double shareOf(const Axis& axis, double value) {
    return (value - axis.minimum) / (axis.maximum - axis.minimum);
}

/// The words around a plot, and its tooltips. Axes run the same way in every language, as they do in mathematics.
class PlotChart : public Chart {
public:
    PlotChart(const Caption& caption, Plot plot) : Chart(caption), m_plot(std::move(plot)) {}

protected:
    double bodyHeight(double width, const Look& look) const override {
        const double line = look.label().lineHeight();
        if (m_plot.polar)
            return legendHeight(m_plot, width, look) + 18 * line;
        const double aroundPlot = -frameIn({0, 0, width, 0}, look).area.height();
        const double titleNeeds = look.label().width(m_plot.y.title) - 2 * line;
        return aroundPlot + std::clamp(titleNeeds, 9.5 * line, 16 * line);
    }

    void paintBody(QPainter& painter, const QRectF& body, const Look& look) const override {
        paintLegend(painter, m_plot, body, look);
        const Frame frame = frameIn(body, look);
        if (frame.area.width() < 20 || frame.area.height() < 20)
            return;
        paintSeries(painter, m_plot, frame.area, look);
        if (m_plot.polar)
            paintPolarWords(painter, frame.area, body, look);
        else
            paintAxisWords(painter, frame, body, look);
        paintPointLabels(painter, frame.area, body, look);
    }

    QString bodyTooltip(QPointF point, const QRectF& body, const Look& look) const override {
        const QRectF area = frameIn(body, look).area;
        const double halfSlot = area.width() / (m_plot.x.maximum - m_plot.x.minimum) / 2;
        constexpr double reach = 14;
        double nearest = reach;
        QStringList found;
        for (const Series& series : m_plot.series) {
            for (const PlotPoint& candidate : series.points) {
                const QPointF offset = position(candidate.at, area) - point;
                const bool inBar = series.mark == Series::Mark::Bars && std::abs(offset.x()) < halfSlot;
                const double distance = inBar ? reach - 1 : std::hypot(offset.x(), offset.y());
                if (candidate.tooltip.isEmpty() || distance > nearest + 0.01)
                    continue;
                if (distance < nearest - 0.01)
                    found.clear();
                nearest = distance;
                found.append(candidate.tooltip);
            }
        }
        // Points on top of each other all speak, within reason.
        found.removeDuplicates();
        return found.mid(0, 4).join(u"\n\n");
    }

private:
    struct Frame {
        QRectF area;
        bool slantedTicks = false;
    };

    Frame frameIn(const QRectF& body, const Look& look) const {
        const TextStyle label = look.label();
        const double line = label.lineHeight();
        const QRectF rest = body.adjusted(0, legendHeight(m_plot, body.width(), look), 0, 0);
        const double widestTick = label.widest(tickLabels(m_plot.x));
        if (m_plot.polar) {
            const double side =
                std::min(rest.height() - 3.6 * line - 18, rest.width() - 2 * std::min(widestTick + 10, 120.0));
            return {QRectF(rest.center().x() - side / 2, rest.center().y() - (side + line + 12) / 2, side, side)};
        }
        Frame frame{rest.adjusted(line + label.widest(tickLabels(m_plot.y)) + 14, 0.7 * line, -line, -2 * line - 8)};
        // Numbers that collide are thinned out; names are all shown, on a slant.
        const double slot = frame.area.width() / std::max<double>(1, m_plot.x.ticks.size());
        frame.slantedTicks = widestTick + 6 > slot && widestTick > 2.5 * line;
        if (frame.slantedTicks) {
            const double reach = std::min(widestTick, longestSlantedTick) * std::sqrt(0.5);
            frame.area.setBottom(frame.area.bottom() - reach + 0.3 * line);
            frame.area.setLeft(std::max(frame.area.left(), rest.left() + reach - slot / 2));
        }
        return frame;
    }

    QPointF position(QPointF value, const QRectF& area) const {
        const double x = shareOf(m_plot.x, value.x());
        const double y = shareOf(m_plot.y, value.y());
        if (!m_plot.polar)
            return {area.left() + x * area.width(), area.bottom() - y * area.height()};
        const double angle = 2 * std::numbers::pi * x;
        return area.center() + QPointF(std::sin(angle), -std::cos(angle)) * y * area.width() / 2;
    }

    void paintAxisWords(QPainter& painter, const Frame& frame, const QRectF& body, const Look& look) const {
        const TextStyle label = look.label();
        const TextStyle title = label.coloured(look.ink());
        const double line = label.lineHeight();
        const QRectF& area = frame.area;
        for (const Tick& tick : m_plot.y.ticks) {
            const double y = position({0, tick.value}, area).y();
            label.drawLine(painter, {body.left(), y - line / 2, area.left() - body.left() - 7, line}, tick.label,
                           Qt::AlignRight | Qt::AlignAbsolute);
        }
        title.drawTurned(painter, {body.left() + line / 2, area.center().y()}, -90, area.height() + 2 * line,
                         m_plot.y.title, Qt::AlignHCenter);
        title.drawLine(painter, {area.left(), body.bottom() - line, area.width(), line}, m_plot.x.title,
                       Qt::AlignHCenter);

        const double room = frame.slantedTicks ? 1.1 * line : label.widest(tickLabels(m_plot.x)) + 6;
        double previous = std::numeric_limits<double>::lowest();
        for (const Tick& tick : m_plot.x.ticks) {
            const double x = position({tick.value, 0}, area).x();
            if (x - previous < room)
                continue;
            previous = x;
            if (frame.slantedTicks)
                label.drawTurned(painter, {x + 2, area.bottom() + 8}, -45, longestSlantedTick, tick.label,
                                 Qt::AlignRight);
            else
                label.drawLine(painter, {x - room / 2, area.bottom() + 4, room, line}, tick.label, Qt::AlignHCenter);
        }
    }

    void paintPolarWords(QPainter& painter, const QRectF& area, const QRectF& body, const Look& look) const {
        const TextStyle label = look.label();
        const TextStyle name = label.coloured(look.ink());
        const double line = label.lineHeight();
        for (const Tick& tick : m_plot.x.ticks) {
            const QPointF outwards =
                (position({tick.value, m_plot.y.maximum}, area) - area.center()) / (area.width() / 2);
            const QPointF anchor = area.center() + outwards * (area.width() / 2 + 8);
            const bool centred = std::abs(outwards.x()) < 0.05;
            const double room = outwards.x() > 0 ? body.right() - anchor.x() : anchor.x() - body.left();
            const double width = std::min(name.width(tick.label), centred ? 120.0 : room);
            const double left = anchor.x() - (centred ? width / 2 : outwards.x() > 0 ? 0 : width);
            const double rise = centred ? 0.9 : 0.2;
            name.drawLine(painter, {left, anchor.y() + (rise * outwards.y() - 0.5) * line, width, line}, tick.label);
        }
        for (const Tick& tick : m_plot.y.ticks)
            label.drawLine(painter, {position({0, tick.value}, area) + QPointF(4, 0), QSizeF(60, line)}, tick.label,
                           Qt::AlignLeft | Qt::AlignAbsolute);
        label.drawLine(painter, {body.left(), body.bottom() - line, body.width(), line}, m_plot.y.title,
                       Qt::AlignHCenter);
    }

    /// How far a label keeps from this point, so that it covers no ring around it.
    double clearanceAt(QPointF value) const {
        double clearance = 5;
        for (const Series& series : m_plot.series) {
            if (series.mark == Series::Mark::Rings && std::ranges::count(series.points, value, &PlotPoint::at) > 0)
                clearance = std::max(clearance, series.size / 2 + 1);
        }
        return clearance;
    }

    /// Each label takes the first free place around its point, or is left to the tooltip.
    void paintPointLabels(QPainter& painter, const QRectF& area, const QRectF& body, const Look& look) const {
        const TextStyle style = look.label().coloured(look.ink());
        const double line = style.lineHeight();
        const QRectF bounds(QPointF(area.left(), area.top() - line), QPointF(body.right(), area.bottom()));
        QList<const PlotPoint*> labelled;
        QList<QRectF> taken;
        for (const Series& series : m_plot.series) {
            // Labels that dodged each other would land on the wrong bars.
            const auto isTooWide = [&](const PlotPoint& bar) {
                return style.width(bar.label) + 2 > area.width() / (m_plot.x.maximum - m_plot.x.minimum);
            };
            if (series.mark == Series::Mark::Bars && std::ranges::any_of(series.points, isTooWide))
                continue;
            for (const PlotPoint& point : series.points) {
                if (point.label.isEmpty())
                    continue;
                labelled.append(&point);
                taken.append({position(point.at, area) - QPointF(4, 4), QSizeF(8, 8)});
            }
        }
        for (const PlotPoint* point : std::as_const(labelled)) {
            const QString& text = point->label;
            const double width = std::min(style.width(text), 200.0);
            const double away = clearanceAt(point->at);
            for (const QPointF offset : {QPointF(-width / 2, -line - away), QPointF(away + 4, -line / 2),
                                         QPointF(-width - away - 4, -line / 2), QPointF(-width / 2, away + 1),
                                         QPointF(0, -line - away), QPointF(-width, -line - away)}) {
                const QRectF box(position(point->at, area) + offset, QSizeF(width, line));
                const auto collides = [&box](const QRectF& other) { return other.intersects(box); };
                if (!bounds.contains(box) || std::any_of(taken.begin(), taken.end(), collides))
                    continue;
                painter.fillRect(box.adjusted(-3, 1, 3, -1), look.background());
                style.drawLine(painter, box, text);
                taken.append(box.adjusted(-2, 0, 2, 0));
                break;
            }
        }
    }

    Plot m_plot;
};

} // namespace

ChartPtr plotChart(const Caption& caption, const Plot& plot) {
    return std::make_shared<PlotChart>(caption, plot);
}

} // namespace evensides
