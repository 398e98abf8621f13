#include "core/compare/measures.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"
#include "ui/charts/comparison_charts.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

/// How a run's teams relate to the others'. Moves are counted from the last run before it that has teams.
QString runRemark(const Comparison& comparison, int run) {
    const ComparisonRun& shown = comparison.runs[run];
    if (!shown.hasTeams())
        return runNote(comparison, run);
    QStringList remarks;
    int previous = run - 1;
    while (previous >= 0 && !comparison.runs[previous].hasTeams())
        --previous;
    if (shown.sameAs) {
        remarks.append(Text::tr("The same teams as %1.").arg(runTitle(comparison, *shown.sameAs)));
    } else if (previous >= 0) {
        const qsizetype moved = movedPlayers(comparison.runs[previous].result.lineup, shown.result.lineup).size();
        remarks.append(Text::tr("%n player(s) placed differently from %1.", nullptr, static_cast<int>(moved))
                           .arg(runTitle(comparison, previous)));
    }
    if (shown.result.stopped)
        remarks.append(Text::tr("Stopped early."));
    if (!shown.result.assessment.isLegal())
        remarks.append(Text::tr("Breaks a rule."));
    if (shown.onParetoFront && !shown.sameAs)
        remarks.append(Text::tr("One of the best trade-offs."));
    return remarks.isEmpty() ? Text::tr("Another run is a better trade-off.") : remarks.join(u' ');
}

/// Runs across and measures down, in as many tables as the runs need.
void addMeasureTables(PageFlow& flow, const Comparison& comparison) {
    const int runs = static_cast<int>(comparison.runs.size());
    const int tables = (runs + 5) / 6;
    for (int first = 0, part = 1; first < runs; ++part) {
        const int end = runs * part / tables;
        Table table{{{comparison.settingName}, {Text::tr("Better")}}};
        for (int run = first; run < end; ++run)
            table.columns.append({comparison.runs[run].label, true});
        for (const Measure& measure : comparison.measures) {
            QList<TableCell> row{{measure.title}, {betterDirection(measure), Tone::Muted}};
            for (int run = first; run < end; ++run)
                row.append({formatMeasure(measure, run)});
            table.rows.append(row);
        }
        flow.addSpace(8);
        addTable(flow, table);
        first = end;
    }
}

} // namespace

void addComparisonReport(PageFlow& flow, const Comparison& comparison) {
    flow.addTitle(Text::tr("Comparison of settings, %1. Varied: %2.").arg(reportDate(), comparison.settingName));
    const HeatScale scale = sharedHeatScale(comparison);
    QList<ChartPtr> heatmaps;
    for (int run = 0; run < comparison.runs.size(); ++run) {
        flow.addItem(runTitle(comparison, run), flow.look().body().bold(), 0.25 * flow.width(),
                     runRemark(comparison, run));
        if (comparison.runs[run].hasTeams() && !comparison.profile.skills.empty())
            heatmaps.append(runHeatmap(comparison, run, scale));
    }
    if (std::ranges::any_of(comparison.runs, &ComparisonRun::hasTeams)) {
        flow.addHeading(Text::tr("The figures"));
        addMeasureTables(flow, comparison);
        flow.addCharts({tradeOffChart(comparison)}, 1, 320);
        QList<ChartPtr> measures;
        // The leading measures fill one page; the table has them all.
        for (const Measure& measure : comparison.measures.mid(0, 6))
            measures.append(measureChart(comparison, measure));
        flow.addCharts(measures, 2);
        flow.addCharts(heatmaps, comparison.project.roster.skills.size() <= 7 ? 2 : 1);
    }
    addSettings(flow, Text::tr("Settings that all runs share"), repeatabilityNote(comparison), comparison.project,
                comparison.sweep);
}

} // namespace evensides
