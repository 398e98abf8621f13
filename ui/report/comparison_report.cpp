#include "core/compare/measures.h"
#include "core/jobs/team_plan.h"
#include "core/metrics/team_matching.h"
#include "core/support/text.h"
#include "ui/charts/comparison_charts.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

/// How a card stands among the others. Moves are counted from the first card that has teams.
QString cardRemark(const Comparison& comparison, const QList<ComparisonCard>& cards, const ComparisonCard& card) {
    const ComparisonRun& shown = comparison.at(card.lead);
    if (!shown.hasTeams())
        return card.note;
    //: Makes a sentence of a note such as "A best trade-off".
    QStringList remarks{Text::tr("%1.").arg(card.note), card.reason};
    const ComparisonCard& first =
        *std::ranges::find_if(cards, [&](const ComparisonCard& one) { return comparison.at(one.lead).hasTeams(); });
    const auto moved =
        static_cast<int>(movedPlayers(comparison.at(first.lead).result.lineup, shown.result.lineup).size());
    if (moved > 0)
        remarks.append(Text::tr("%n player(s) placed differently from %1.", nullptr, moved).arg(first.title));
    remarks.removeAll(QString());
    return remarks.join(u' ');
}

/// Cards across and measures down, in as many tables as the cards need.
void addMeasureTables(PageFlow& flow, const Comparison& comparison, const QList<ComparisonCard>& cards,
                      const QList<Measure>& measures) {
    const qsizetype tables = measures.isEmpty() ? 0 : (cards.size() + 5) / 6;
    for (qsizetype part = 0; part < tables; ++part) {
        const qsizetype first = cards.size() * part / tables;
        const QList<ComparisonCard> shown = cards.sliced(first, cards.size() * (part + 1) / tables - first);
        Table table{{{comparison.settingName}, {Text::tr("Better")}}};
        for (const ComparisonCard& card : shown)
            table.columns.append({card.label, true});
        for (const Measure& measure : measures) {
            QList<TableCell> row{{measure.title}, {betterDirection(measure), Tone::Muted}};
            for (const ComparisonCard& card : shown)
                row.append({formatMeasure(measure, card.lead)});
            table.rows.append(row);
        }
        flow.addSpace(8);
        addTable(flow, table);
    }
}

void addComparisonCharts(PageFlow& flow, const Comparison& comparison, const QList<ComparisonCard>& cards) {
    flow.addCharts({tradeOffChart(comparison)}, 1, 320);
    QList<ChartPtr> measures;
    // The leading measures fill one page; the table has them all.
    for (const Measure& measure : plainMeasures(comparison.measures).mid(0, 6))
        measures.append(measureChart(comparison, measure));
    flow.addCharts(measures, 2);
    QStringList divisions;
    for (const Division& division : divisionsOf(comparison.project))
        divisions.append(division.name);
    for (const QString& division : divisions.isEmpty() ? QStringList{QString()} : divisions) {
        const HeatScale scale = sharedHeatScale(comparison, division);
        QList<ChartPtr> heatmaps;
        for (const ComparisonCard& card : cards) {
            if (comparison.at(card.lead).hasTeams() && !comparison.profile.skills.empty())
                heatmaps.append(cardHeatmap(comparison, card, scale, division));
        }
        flow.addCharts(heatmaps, comparison.project.roster.skills.size() <= 7 ? 2 : 1);
    }
}

} // namespace

void addComparisonReport(PageFlow& flow, const Comparison& comparison, bool appendix) {
    flow.addTitle(comparison.sweep.varied == Varied::Options
                      ? Text::tr("Options between evenness and friends, %1.").arg(reportDate())
                      : Text::tr("Comparison of settings, %1. Varied: %2.").arg(reportDate(), comparison.settingName));
    const QList<ComparisonCard> cards = comparisonCards(comparison);
    for (const ComparisonCard& card : cards)
        flow.addItem(card.title, flow.look().body().bold(), 0.25 * flow.width(), cardRemark(comparison, cards, card));
    if (std::ranges::any_of(comparison.runs, &ComparisonRun::hasTeams)) {
        flow.addHeading(Text::tr("The figures"));
        if (!comparison.profile.skills.empty())
            flow.addParagraph(Text::tr("Gaps and distances are in rating points."), flow.look().hint());
        addMeasureTables(flow, comparison, cards, plainMeasures(comparison.measures));
        addComparisonCharts(flow, comparison, cards);
    }
    addSettings(flow, Text::tr("Settings that all runs share"), repeatabilityNote(comparison), comparison.project,
                comparison.sweep);
    if (appendix) {
        startAppendix(flow, comparison.project, comparison.sweep);
        flow.addHeading(Text::tr("Statistics"));
        addMeasureTables(flow, comparison, cards, technicalMeasures(comparison.measures));
    }
}

} // namespace evensides
