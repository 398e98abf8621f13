#include "app/cli/commands.h"
#include "app/cli/flag.h"
#include "app/cli/output_files.h"
#include "app/cli/result_json.h"
#include "app/cli/run_setup.h"
#include "app/cli/text_table.h"
#include "core/season/history.h"
#include "core/season/plan_rounds.h"
#include "core/season/round_edits.h"
#include "core/season/team_mates.h"

#include <QJsonArray>

namespace evensides::cli {
namespace {

PlanResult planWithProgress(const PlanRequest& request) {
    const InterruptWatcher interrupt;
    ProgressLine line;
    return planRounds(request, interrupt.token(), [&](double fraction) {
        line.show(Text::tr("Planning; Ctrl+C keeps the best so far"), fraction);
    });
}

QJsonObject planJson(Project project, const PlanResult& plan, const RunSetup& setup, bool forFamilies) {
    QJsonArray rounds;
    for (const FormResult& round : plan.teams) {
        project.lineup = round.lineup;
        rounds.append(forFamilies ? publicResultJson(project, round)
                                  : withChances(resultJson(project, round, {}),
                                                chanceOfFirstTeam(setup.learning, project, round.lineup)));
    }
    QJsonArray conflict;
    for (const ConflictItem& item : plan.failure ? plan.failure->conflict : QList<ConflictItem>())
        conflict.append(QJsonObject{{"text", item.text}});
    QJsonObject json{{"status", toKeyword(plan.failure ? plan.failure->verdict.status : Status::Feasible)},
                     {"stopped", plan.stopped},
                     {"rounds", rounds},
                     {"repeated_pairs", TeamMates(plan.rounds).totals().repeats},
                     {"conflict", conflict}};
    if (!forFamilies)
        json["warnings"] = QJsonArray::fromStringList(setup.warnings + plan.warnings);
    return json;
}

QString planText(const Roster& roster, const PlanResult& plan, bool forFamilies) {
    QString text;
    for (qsizetype index = 0; index < plan.rounds.size(); ++index) {
        QList<QStringList> rows;
        for (const Side& side : sidesAndBench(plan.rounds[index]))
            rows.append({side.name, namesInSeason(roster, side.players).join(u", ")});
        const QString title = roundTitle(keptCount(roster.season) + index);
        text += section(forFamilies ? title : Text::tr("%1: %2").arg(title, summarize(plan.teams[index].assessment)),
                        layOutTable(rows, QStringLiteral("l")));
    }
    return text.sliced(1) + u'\n' + TeamMates(plan.rounds).summary() + u'\n';
}

} // namespace

ExitStatus runRounds(const Arguments& arguments) {
    if (!arguments.rounds)
        throw InputError(Text::tr("--rounds is needed: the number of rounds to plan."));
    const auto count = static_cast<int>(Flag("--rounds", *arguments.rounds).wholeNumber(1, mostPlannedRounds));
    const bool byPlayer =
        arguments.output.order && Flag("--by", *arguments.output.order).choice({"round", "player"}) == 1;
    const OutputFiles files(arguments);
    const RunSetup setup = setUpRun(arguments);
    printWarnings(setup.warnings);

    Project project = setup.request.project;
    PlanResult plan = planWithProgress({.project = project, .rounds = count, .threads = setup.request.threads});
    if (plan.stopped && !plan.failure)
        plan.warnings.append(Text::tr("Stopped early. This is the best plan until then."));
    printWarnings(plan.warnings);
    setPlannedRounds(project.roster.season, plan.rounds);

    // Files come first, so that a reader who closes the pipe early does not cost them.
    bool written = plan.failure || files.write(project, byPlayer ? RoundsOrder::ByPlayer : RoundsOrder::ByRound);
    if (arguments.output.json)
        written &= print(planJson(project, plan, setup, arguments.output.forFamilies));
    else if (!plan.failure)
        written &= print(planText(project.roster, plan, arguments.output.forFamilies));
    if (plan.failure)
        return reportFailure(*plan.failure);
    return written ? ExitStatus::Done : ExitStatus::NotWritten;
}

} // namespace evensides::cli
