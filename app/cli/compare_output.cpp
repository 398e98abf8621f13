#include "app/cli/compare_output.h"

#include "app/cli/result_json.h"
#include "app/cli/result_text.h"
#include "app/cli/text_table.h"
#include "core/compare/cards.h"
#include "core/compare/measures.h"
#include "core/compare/sweep.h"
#include "core/metrics/team_matching.h"
#include "core/roster/keywords.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QLocale>

namespace evensides::cli {
namespace {

/// Of the unrounded measure that a gap in rating points goes with.
QString exactKey(const Measure& measure) {
    return QString(measure.key).remove(QStringLiteral("shown_"));
}

QJsonObject comparedJson(const Comparison& comparison, int index) {
    const ComparisonRun& run = comparison.at(index);
    QJsonObject compared;
    for (const Measure& measure : comparison.measures)
        compared[measure.key] = orNull(measure.at(index));
    return {{"label", run.label},
            {"compared", compared},
            {"same_as", orNull(run.sameAs)},
            {"pareto", run.onParetoFront},
            {"beaten_by", run.beatenBy == presentTeams ? QJsonValue("present") : orNull(run.beatenBy)}};
}

QJsonObject runJson(const Comparison& comparison, int index, const QStringList& warnings) {
    const ComparisonRun& run = comparison.runs[index];
    Project project = comparison.project;
    project.settings = run.settings;
    QJsonObject json = resultJson(project, run.finished ? run.result : FormResult{.stopped = true}, warnings);
    json["value"] = comparison.sweep.varied == Varied::Method ? QJsonValue(toKeyword(run.settings.method))
                                                              : QJsonValue(variedValue(comparison.sweep, run.settings));
    const QJsonObject standing = comparedJson(comparison, index);
    for (auto entry = standing.begin(); entry != standing.end(); ++entry)
        json[entry.key()] = entry.value();
    return json;
}

QStringList headerRow(const Comparison& comparison, const QList<ComparisonCard>& cards) {
    QStringList row{comparison.settingName};
    for (const ComparisonCard& card : cards)
        row.append(card.label);
    return row;
}

QString measuresTable(const Comparison& comparison, const QList<ComparisonCard>& cards,
                      const QList<Measure>& measures) {
    if (measures.isEmpty())
        return {};
    QList<QStringList> rows{headerRow(comparison, cards)};
    for (const Measure& measure : measures) {
        QStringList row{measure.title};
        for (const ComparisonCard& card : cards)
            row.append(measureText(measure, card.lead));
        rows.append(row);
    }
    return layOutTable(rows, QStringLiteral("lr"));
}

QString movesBetweenCards(const Comparison& comparison, const QList<ComparisonCard>& cards) {
    if (cards.size() < 2)
        return {};
    QList<QStringList> rows{headerRow(comparison, cards)};
    for (const ComparisonCard& card : cards) {
        const ComparisonRun& run = comparison.at(card.lead);
        QStringList row{card.label};
        for (const ComparisonCard& otherCard : cards) {
            const ComparisonRun& other = comparison.at(otherCard.lead);
            row.append(run.hasTeams() && other.hasTeams()
                           ? QLocale().toString(movedPlayers(run.result.lineup, other.result.lineup).size())
                           : QStringLiteral("-"));
        }
        rows.append(row);
    }
    return layOutTable(rows, QStringLiteral("lr"));
}

} // namespace

QJsonObject comparisonJson(const Comparison& comparison, const QStringList& warnings) {
    QJsonArray runs;
    for (int index = 0; index < comparison.runs.size(); ++index)
        runs.append(runJson(comparison, index, warnings));
    QJsonArray aims;
    for (const Measure& aim : comparison.aims)
        aims.append(aim.key);
    const Sweep& sweep = comparison.sweep;
    const QString setting = sweep.varied == Varied::SkillWeight
                                ? QStringLiteral("weight:") + comparison.project.roster.skill(sweep.skill).name
                                : variedKeyword(sweep.varied);
    return {{"setting", setting},
            {"trade_off", QJsonArray{exactKey(comparison.tradeOffX), exactKey(comparison.tradeOffY)}},
            {"aims", aims},
            {"present", comparison.present ? QJsonValue(comparedJson(comparison, presentTeams)) : QJsonValue()},
            {"runs", runs}};
}

QString comparisonText(const Comparison& comparison) {
    const QList<ComparisonCard> cards = comparisonCards(comparison);
    QList<QStringList> remarks;
    QStringList footnotes;
    for (const ComparisonCard& card : cards) {
        const ComparisonRun& run = comparison.at(card.lead);
        remarks.append({card.title, run.hasTeams() ? summarize(run.figures) : QString(), card.note});
        if (!card.reason.isEmpty())
            footnotes.append(Text::tr("%1: %2").arg(card.title, card.reason));
    }
    footnotes.append(repeatabilityNote(comparison));
    footnotes.removeAll(QString());
    return measuresTable(comparison, cards, plainMeasures(comparison.measures)) +
           section(Text::tr("Statistics"), measuresTable(comparison, cards, technicalMeasures(comparison.measures))) +
           section(Text::tr("Players who change teams between two runs"), movesBetweenCards(comparison, cards)) +
           section(Text::tr("Runs"), layOutTable(remarks, QStringLiteral("l"))) +
           (footnotes.isEmpty() ? QString() : u'\n' + footnotes.join(u'\n') + u'\n');
}

} // namespace evensides::cli
