#pragma once

#include "ui/charts/chart.h"

#include <QPointF>

#include <variant>

namespace evensides {

struct Tick {
    double value = 0;
    QString label;
};

struct Axis {
    QString title;
    double minimum = 0;
    double maximum = 1;
    QList<Tick> ticks;

    /// Holds the range between round numbers, with evenly spaced ticks from end to end.
    static Axis covering(const QString& title, double low, double high, bool whole = false);
    /// From 0 to 1, labelled in per cent.
    static Axis shares(const QString& title);
    /// One slot for each name, at 0, 1, 2...
    static Axis ofNames(const QString& title, const QStringList& names);
};

/// A colour that follows the look.
enum class Ink { Accent, Counter, Muted, Text };

struct PlotPoint {
    QPointF at;
    QString tooltip;
    /// Written beside the point where there is room.
    QString label;
};

struct Series {
    /// Bars stand at 0, 1, 2...
    enum class Mark { Bars, Line, Dots, Rings, Diamonds };

    Mark mark = Mark::Line;
    /// Empty to stay out of the legend.
    QString name;
    std::variant<Ink, QColor> ink = Ink::Accent;
    /// The width of a line or of a marker.
    double size = 2;
    Qt::PenStyle dashes = Qt::SolidLine;
    double opacity = 1;
    QList<PlotPoint> points;

    QColor colour(const Look& look) const;
};

/// What a bar, line, scatter or polar chart shows. Later series lie on top.
struct Plot {
    Axis x;
    /// Its ticks are evenly spaced.
    Axis y;
    /// `x` runs clockwise from the top and `y` outwards.
    bool polar = false;
    QList<Series> series;
};

/// A dashed line across the whole axis.
Series referenceLine(const QString& name, double y, const Axis& x, Ink ink, Qt::PenStyle dashes = Qt::DashLine);

ChartPtr plotChart(const Caption& caption, const Plot& plot);

} // namespace evensides
