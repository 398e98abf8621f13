#include "ui/charts/comparison_charts.h"

#include "core/compare/measures.h"
#include "core/metrics/shown_figures.h"
#include "core/support/collation.h"
#include "core/support/text.h"
#include "ui/charts/division_view.h"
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
    for (const std::optional<double>& value : measure.values + QList{measure.present}) {
        low = std::min(low, value.value_or(0));
        high = std::max(high, value.value_or(0));
    }
    return Axis::covering(title, 1.08 * low, std::max(1.08 * high, measure.isCount ? 1 : 0.01), measure.isCount);
}

QString titleWithDirection(const Measure& measure) {
    if (measure.better == Better::Neither)
        return measure.title;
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
    if (!comparison.runs.first().value)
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

PlotPoint cardPoint(const Comparison& comparison, const ComparisonCard& card, QPointF at, const QString& label) {
    QStringList lines{card.title};
    for (const Measure& aim : comparison.aims)
        lines.append(figureLine(aim, card.lead));
    return {at, lines.join(u'\n'), label};
}

QString tradeOffReading(const Comparison& comparison, qsizetype unbeaten, qsizetype beaten) {
    if (unbeaten == 0)
        return Text::tr("Every run breaks a rule or is beaten by the present teams.");
    if (unbeaten + beaten == 1)
        return Text::tr("There is one set of teams, so nothing has to be traded.");
    if (comparison.sweep.varied == Varied::Graded)
        return Text::tr("Differently graded teams have different aims, so none beats another.");
    return Text::tr("No other teams match a filled dot in every figure on its card and do better in one.");
}

struct HeatFigures {
    Lineup lineup;
    Assessment figures;
    QList<Standing> columns;
};

HeatFigures heatFiguresOf(const Comparison& comparison, const ComparisonRun& run, const QString& division) {
    if (division.isEmpty())
        return {run.result.lineup, run.figures, heatColumns(comparison.profile, run.figures)};
    Project project = comparison.project;
    project.settings.graded = run.settings.graded;
    const DivisionPart part = divisionView(project, comparison.profile, run.result.lineup, division);
    const Assessment figures = assess(part.project, part.profile, part.project.lineup);
    return {part.project.lineup, figures, heatColumns(part.profile, figures)};
}

ChartPtr waitingChart(const QString& title) {
    return messageChart(title, Text::tr("No run has teams yet."));
}

} // namespace

QString betterDirection(const Measure& measure) {
    if (measure.better == Better::Neither)
        return Text::tr("neither");
    return measure.better == Better::Higher ? Text::tr("higher") : Text::tr("lower");
}

QString formatMeasure(const Measure& measure, int run) {
    const std::optional<double> value = measure.at(run);
    if (!value)
        return QStringLiteral("–");
    double largest = 0;
    for (const std::optional<double>& other : measure.values)
        largest = std::max(largest, std::abs(other.value_or(0)));
    return formatNumber(*value, measure.isCount ? 0 : measure.decimals.value_or(decimalsFor(largest)));
}

HeatScale sharedHeatScale(const Comparison& comparison, const QString& division) {
    HeatScale scale;
    for (const ComparisonCard& card : comparisonCards(comparison)) {
        if (const ComparisonRun& run = comparison.at(card.lead); run.hasTeams())
            scale.cover(heatFiguresOf(comparison, run, division).columns);
    }
    return scale;
}

ChartPtr cardHeatmap(const Comparison& comparison, const ComparisonCard& card, HeatScale scale,
                     const QString& division) {
    const ComparisonRun& run = comparison.at(card.lead);
    const QString title = division.isEmpty() ? card.title : Text::tr("%1: %2").arg(division, card.title);
    const HeatFigures shown = run.hasTeams() ? heatFiguresOf(comparison, run, division) : HeatFigures();
    if (shown.lineup.isEmpty())
        return messageChart(title, card.note);
    const Scale& ratings = comparison.profile.scale;
    const QString reading = (shown.figures.graded ? Text::tr("Skill gap %1. The less colour, the nearer the aim.")
                                                  : Text::tr("Skill gap %1. The less colour, the more even."))
                                .arg(formatAverage(shownSkillGap(shown.figures, ratings), ratings));
    return heatmapChart({title, reading}, {.lineup = shown.lineup,
                                           .teams = {0, static_cast<int>(shown.figures.teams.size())},
                                           .columnTitles = heatColumnTitles(comparison.project.roster),
                                           .ratings = ratings,
                                           .panels = {{title, shown.columns}},
                                           .scale = scale,
                                           .rowsOfRoom = 14});
}

ChartPtr measureChart(const Comparison& comparison, const Measure& measure, std::optional<int> marked) {
    const QList<int> runs = measuredRuns(measure);
    if (runs.isEmpty())
        return waitingChart(measure.title);
    Plot plot{.x = settingAxis(comparison), .y = measureAxis(measure, measure.title)};
    const bool byName = !comparison.runs.first().value;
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
    if (measure.present) {
        plot.series.append(referenceLine(Text::tr("Present teams: %1").arg(formatMeasure(measure, presentTeams)),
                                         *measure.present, plot.x, Ink::Muted));
    }
    return plotChart({measure.title, measureReading(comparison, measure, runs)}, plot);
}

ChartPtr tradeOffChart(const Comparison& comparison, std::optional<int> marked) {
    const Measure& x = comparison.tradeOffX;
    const Measure& y = comparison.tradeOffY;
    const QString title = Text::tr("The trade-off");
    if (measuredRuns(x).isEmpty() || measuredRuns(y).isEmpty())
        return waitingChart(title);
    Plot plot{.x = measureAxis(x, titleWithDirection(x)), .y = measureAxis(y, titleWithDirection(y))};
    Series front{.mark = Series::Mark::Dots, .name = Text::tr("Best trade-offs (Pareto front)"), .size = 11};
    Series beaten{
        .mark = Series::Mark::Rings, .name = Text::tr("Beaten, or breaks a rule"), .ink = Ink::Muted, .size = 9};
    Series present{.mark = Series::Mark::Diamonds, .name = Text::tr("Present teams"), .ink = Ink::Text, .size = 10};
    for (const ComparisonCard& card : comparisonCards(comparison)) {
        if (!x.at(card.lead) || !y.at(card.lead))
            continue;
        const QPointF at(*x.at(card.lead), *y.at(card.lead));
        if (marked && card.runs.contains(*marked))
            plot.series.append(markRing(at));
        if (card.lead == presentTeams) {
            present.points.append(cardPoint(comparison, card, at, {}));
            continue;
        }
        QList<PlotPoint>& points = comparison.at(card.lead).onParetoFront ? front.points : beaten.points;
        if (const auto twin = std::ranges::find(points, at, &PlotPoint::at); twin != points.end()) {
            twin->label += QStringLiteral(" · ") + card.label;
            points.append(cardPoint(comparison, card, at, {}));
        } else {
            points.append(cardPoint(comparison, card, at, card.label));
        }
    }
    plot.series.append(QList{beaten, front, present});
    return plotChart({title, tradeOffReading(comparison, front.points.size(), beaten.points.size())}, plot);
}

} // namespace evensides
