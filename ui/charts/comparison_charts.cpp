#include "ui/charts/comparison_charts.h"

#include "core/compare/measures.h"
#include "core/support/collation.h"
#include "core/support/text.h"
#include "ui/charts/plot.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

QList<int> measuredRuns(const Measure& measure) {
    QList<int> runs;
    for (int run = 0; run < measure.values.size(); ++run) {
        if (measure.values[run])
            runs.append(run);
    }
    return runs;
}

/// From zero, so that a small difference looks small.
Axis measureAxis(const Measure& measure, const QString& title) {
    double low = 0;
    double high = 0;
    for (const std::optional<double>& value : measure.values) {
        low = std::min(low, value.value_or(0));
        high = std::max(high, value.value_or(0));
    }
    return Axis::covering(title, 1.08 * low, std::max(1.08 * high, measure.isCount ? 1 : 0.01), measure.isCount);
}

QString titleWithDirection(const Measure& measure) {
    return (measure.better == Better::Higher ? Text::tr("%1 (higher is better)") : Text::tr("%1 (lower is better)"))
        .arg(measure.title);
}

QString figureLine(const Measure& measure, int run) {
    return Text::tr("%1: %2").arg(measure.title, formatMeasure(measure, run));
}

Axis settingAxis(const Comparison& comparison) {
    QStringList labels;
    QList<Tick> ticks;
    for (const ComparisonRun& run : comparison.runs) {
        labels.append(run.label);
        ticks.append({run.value.value_or(0), run.label});
    }
    if (comparison.sweep.varied == Varied::Method)
        return Axis::ofNames(comparison.settingName, labels);
    std::ranges::stable_sort(ticks, {}, &Tick::value);
    const double span = ticks.last().value - ticks.first().value;
    const double margin = span > 0 ? 0.08 * span : 0.5;
    return {comparison.settingName, ticks.first().value - margin, ticks.last().value + margin, ticks};
}

QString measureReading(const Comparison& comparison, const Measure& measure, const QList<int>& runs) {
    if (measure.better == Better::Neither)
        return measure.explanation;
    const auto worse = [&measure](int a, int b) {
        return measure.better == Better::Higher ? measure.values[a] < measure.values[b]
                                                : measure.values[a] > measure.values[b];
    };
    const QString best = formatMeasure(measure, *std::max_element(runs.begin(), runs.end(), worse));
    QStringList winners;
    for (const int run : runs) {
        if (formatMeasure(measure, run) == best)
            winners.append(winners.isEmpty() ? runTitle(comparison, run) : comparison.runs[run].label);
    }
    if (runs.size() > 1 && winners.size() == runs.size())
        return Text::tr("The same in every run.");
    return (measure.better == Better::Higher ? Text::tr("Higher is better. Best: %1.")
                                             : Text::tr("Lower is better. Best: %1."))
        .arg(wordingLocale().createSeparatedList(winners));
}

Series markRing(QPointF at) {
    return {.mark = Series::Mark::Rings, .ink = Ink::Counter, .size = 19, .points = {{at}}};
}

void sortByX(QList<PlotPoint>& points) {
    std::ranges::stable_sort(points, {}, [](const PlotPoint& point) { return point.at.x(); });
}

ChartPtr waitingChart(const QString& title) {
    return messageChart(title, Text::tr("No run has teams yet."));
}

} // namespace

QString runTitle(const Comparison& comparison, int run) {
    const QString& label = comparison.runs[run].label;
    //: A setting and its value: "Alpha 0.25".
    return comparison.sweep.varied == Varied::Method ? label : Text::tr("%1 %2").arg(comparison.settingName, label);
}

QString betterDirection(const Measure& measure) {
    if (measure.better == Better::Neither)
        return Text::tr("neither");
    return measure.better == Better::Higher ? Text::tr("higher") : Text::tr("lower");
}

QString formatMeasure(const Measure& measure, int run) {
    const std::optional<double> value = measure.values.value(run);
    if (!value)
        return QStringLiteral("–");
    double largest = 0;
    for (const std::optional<double>& other : measure.values)
        largest = std::max(largest, std::abs(other.value_or(0)));
    return formatNumber(*value, measure.isCount ? 0 : decimalsFor(largest));
}

HeatScale sharedHeatScale(const Comparison& comparison) {
    HeatScale scale;
    for (const ComparisonRun& run : comparison.runs) {
        if (run.hasTeams())
            scale.cover(heatColumns(comparison.profile, run.figures));
    }
    return scale;
}

ChartPtr runHeatmap(const Comparison& comparison, int run, HeatScale scale) {
    const ComparisonRun& shown = comparison.runs[run];
    const QString title = runTitle(comparison, run);
    if (!shown.hasTeams())
        return messageChart(title, runNote(comparison, run));
    const QString reading = shown.sameAs ? Text::tr("The same teams as %1.").arg(runTitle(comparison, *shown.sameAs))
                                         : Text::tr("Skill gap %1. The less colour, the more even.")
                                               .arg(formatNumber(shown.figures.metrics.skillGap, 3));
    return heatmapChart({title, reading}, {.lineup = shown.result.lineup,
                                           .teams = {0, static_cast<int>(shown.figures.teams.size())},
                                           .columnTitles = heatColumnTitles(comparison.project.roster),
                                           .ratings = comparison.profile.scale,
                                           .panels = {{title, heatColumns(comparison.profile, shown.figures)}},
                                           .scale = scale,
                                           .rowsOfRoom = 14});
}

ChartPtr measureChart(const Comparison& comparison, const Measure& measure, std::optional<int> marked) {
    const QList<int> runs = measuredRuns(measure);
    if (runs.isEmpty())
        return waitingChart(measure.title);
    Plot plot{.x = settingAxis(comparison), .y = measureAxis(measure, measure.title)};
    const bool byName = comparison.sweep.varied == Varied::Method;
    QList<PlotPoint> points;
    for (int run = 0; run < comparison.runs.size(); ++run) {
        const QPointF at(comparison.runs[run].value.value_or(run), measure.values.value(run).value_or(0));
        if (runs.contains(run)) {
            points.append({at,
                           runTitle(comparison, run) + u'\n' + figureLine(measure, run) + u'\n' + measure.explanation,
                           formatMeasure(measure, run)});
            if (run == marked && !byName)
                plot.series.append(markRing(at));
        } else if (byName) {
            points.append({at});
        }
    }
    sortByX(points);
    if (byName) {
        plot.series.append({.mark = Series::Mark::Bars, .points = points});
    } else {
        Series line{.points = points};
        for (PlotPoint& point : line.points)
            point = {point.at};
        plot.series.append(line);
        plot.series.append({.mark = Series::Mark::Dots, .size = 9, .points = points});
    }
    return plotChart({measure.title, measureReading(comparison, measure, runs)}, plot);
}

ChartPtr tradeOffChart(const Comparison& comparison, std::optional<int> marked) {
    const Measure& x = comparison.tradeOffX;
    const Measure& y = comparison.tradeOffY;
    const QString title = Text::tr("The trade-off");
    Plot plot{.x = measureAxis(x, titleWithDirection(x)), .y = measureAxis(y, titleWithDirection(y))};
    Series front{.mark = Series::Mark::Dots, .name = Text::tr("Best trade-offs (Pareto front)"), .size = 11};
    Series beaten{
        .mark = Series::Mark::Rings, .name = Text::tr("Beaten, or breaks a rule"), .ink = Ink::Muted, .size = 9};
    Series line{.size = 1.5, .dashes = Qt::DashLine};
    for (const int run : measuredRuns(x)) {
        if (!y.values.value(run))
            continue;
        const ComparisonRun& shown = comparison.runs[run];
        const QPointF at(*x.values[run], *y.values[run]);
        if (run == marked)
            plot.series.append(markRing(at));
        QList<PlotPoint>& points = shown.onParetoFront ? front.points : beaten.points;
        const auto twin = std::ranges::find(points, at, &PlotPoint::at);
        if (twin != points.end()) {
            twin->label += QStringLiteral(" · ") + shown.label;
            twin->tooltip.prepend(runTitle(comparison, run) + u'\n');
            continue;
        }
        points.append({at, QStringList{runTitle(comparison, run), figureLine(x, run), figureLine(y, run)}.join(u'\n'),
                       shown.label});
        if (shown.onParetoFront)
            line.points.append({at});
    }
    if (front.points.isEmpty() && beaten.points.isEmpty())
        return waitingChart(title);
    sortByX(line.points);
    plot.series.append({line, beaten, front});
    QString reading = Text::tr("Along the dashed line, one aim improves only at the cost of the other.");
    if (front.points.isEmpty())
        reading = Text::tr("Every run breaks a rule.");
    else if (front.points.size() == 1 && beaten.points.isEmpty())
        reading = Text::tr("The setting makes no difference to either aim in these runs.");
    else if (front.points.size() == 1)
        reading = Text::tr("Nothing has to be traded: the filled dot is the best choice on both aims.");
    return plotChart({title, reading}, plot);
}

} // namespace evensides
