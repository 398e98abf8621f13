#include "app/cli/compare_output.h"

#include "app/cli/result_json.h"
#include "app/cli/result_text.h"
#include "app/cli/text_table.h"
#include "core/compare/measures.h"
#include "core/metrics/team_matching.h"
#include "core/roster/keywords.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QLocale>

namespace evensides::cli {
namespace {

/// As --vary takes it.
QString variedKeyword(const Sweep& sweep, const Roster& roster) {
    switch (sweep.varied) {
    case Varied::Chemistry:
        return QStringLiteral("chemistry");
    case Varied::SkillWeight:
        return QStringLiteral("weight:") + roster.skill(sweep.skill).name;
    case Varied::Method:
        return QStringLiteral("method");
    case Varied::Alpha:
        break;
    }
    return QStringLiteral("alpha");
}

} // namespace

QJsonObject comparisonJson(const Comparison& comparison, const QStringList& warnings) {
    Project project = comparison.project;
    QJsonArray runs;
    for (qsizetype index = 0; index < comparison.runs.size(); ++index) {
        const ComparisonRun& run = comparison.runs[index];
        project.settings = run.settings;
        QJsonObject compared;
        for (const Measure& measure : comparison.measures)
            compared[measure.key] = orNull(measure.values[index]);
        QJsonObject json = resultJson(project, run.finished ? run.result : FormResult{.stopped = true}, warnings);
        json["value"] = run.value ? QJsonValue(*run.value) : QJsonValue(toKeyword(run.settings.method));
        json["compared"] = compared;
        json["same_as"] = orNull(run.sameAs);
        json["pareto"] = run.onParetoFront;
        runs.append(json);
    }
    return {{"setting", variedKeyword(comparison.sweep, project.roster)},
            {"trade_off", QJsonArray{comparison.tradeOffX.key, comparison.tradeOffY.key}},
            {"runs", runs}};
}

QString comparisonText(const Comparison& comparison) {
    const int count = static_cast<int>(comparison.runs.size());
    QList<QStringList> rows{{comparison.settingName}};
    for (const ComparisonRun& run : comparison.runs)
        rows.front().append(run.label);
    for (const Measure& measure : comparison.measures) {
        rows.append({measure.title});
        for (int run = 0; run < count; ++run)
            rows.last().append(measureText(measure, run));
    }
    QList<QStringList> moved{rows.front()};
    QList<QStringList> remarks;
    for (int index = 0; index < count; ++index) {
        const ComparisonRun& run = comparison.runs[index];
        moved.append({run.label});
        for (const ComparisonRun& other : comparison.runs) {
            moved.last().append(run.hasTeams() && other.hasTeams()
                                    ? QLocale().toString(movedPlayers(run.result.lineup, other.result.lineup).size())
                                    : QStringLiteral("-"));
        }
        remarks.append({run.label, run.hasTeams() ? summarize(run.figures) : QString(), runNote(comparison, index)});
    }
    const QString caveat = repeatabilityNote(comparison);
    return layOutTable(rows, QStringLiteral("lr")) +
           section(Text::tr("Players who change teams between two runs"), layOutTable(moved, QStringLiteral("lr"))) +
           section(Text::tr("Runs (the trade-off is %1 against %2)")
                       .arg(comparison.tradeOffX.title, comparison.tradeOffY.title),
                   layOutTable(remarks, QStringLiteral("l"))) +
           (caveat.isEmpty() ? caveat : u'\n' + caveat + u'\n');
}

} // namespace evensides::cli
