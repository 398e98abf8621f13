#include "core/jobs/job_kinds.h"
#include "core/support/text.h"
#include "ui/charts/team_charts.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

/// What the player wrote in the columns that have one of these jobs.
QString answersOf(const Project& project, PlayerId player, const QList<Job>& jobs) {
    QStringList answers;
    for (const ColumnJob& job : project.settings.jobs) {
        const QString cell =
            project.roster.player(player).cells[project.roster.indexOf(job.column).value()].simplified();
        if (jobs.contains(job.job) && !cell.isEmpty())
            answers.append(cell);
    }
    return answers.join(u", ");
}

void addTimeClashes(PageFlow& flow, const TeamsInView& teams) {
    const Settings& settings = teams.project.settings;
    if (!hasTimes(settings))
        return;
    const QList<PlayerId>& clashes = teams.ours.timeClashes;
    flow.addHeading(Text::tr("Times"), clashes.isEmpty() ? 20 : 90);
    flow.addParagraph(clashes.isEmpty() ? Text::tr("Everyone can make their team’s time.")
                                        : Text::tr("%n player(s) cannot make their team’s time.", nullptr,
                                                   static_cast<int>(clashes.size())),
                      flow.look().hint());
    flow.addSpace(6);
    const ColumnJob* can = findJob(settings, Job::Available);
    const ColumnJob& asked = can ? *can : *findJob(settings, Job::Unavailable);
    Table table{{{Text::tr("Player")},
                 {Text::tr("Team")},
                 {Text::tr("Time")},
                 {teams.project.roster.column(asked.column).title}}};
    for (const PlayerId player : clashes) {
        const int team = teams.lineup.teamOf(player).value().value;
        table.rows.append({{teams.project.roster.player(player).name},
                           {teams.teamName(team)},
                           {teams.ours.teams[team].time},
                           {answersOf(teams.project, player, {asked.job}), Tone::Muted}});
    }
    addTable(flow, table);
}

void addWishes(PageFlow& flow, const TeamsInView& teams) {
    if (!hasWishes(teams.ours))
        return;
    flow.addCharts({wishChart(teams)}, 1, 230);
    Table table{{{Text::tr("Got none of their choices")}, {Text::tr("Team")}, {Text::tr("Wished for")}}};
    for (const Player& player : teams.project.roster.players) {
        if (teams.ours.wishRanks.value(player.id, -1) == 0) {
            table.rows.append({{player.name},
                               {teams.lineup.teamName(teams.lineup.teamOf(player.id).value())},
                               {answersOf(teams.project, player.id, {Job::Wishes}), Tone::Muted}});
        }
    }
    flow.addSpace(6);
    addTable(flow, table);
}

} // namespace

void addRulesAndJobs(PageFlow& flow, const TeamsInView& teams) {
    const Project& project = teams.project;
    if (project.rules.isEmpty() && project.settings.jobs.isEmpty())
        return;
    flow.addHeading(project.settings.jobs.isEmpty() ? Text::tr("Rules") : Text::tr("Rules and columns"), 20);
    const Look& look = flow.look();
    // In the order of RuleState, and then for what is no rule.
    const QStringList states{Text::tr("Met"), Text::tr("Broken"), Text::tr("Off"), Text::tr("Wish")};
    const QList tones{Tone::Good, Tone::Bad, Tone::Muted, Tone::Muted};
    const TextStyle style = look.body().bold();
    const auto add = [&](qsizetype state, const QString& sentence) {
        flow.addItem(states[state], style.coloured(look.tone(tones[state])), style.widest(states) + 14, sentence);
    };
    for (const RuleLine& line : ruleLines(project, teams.ours))
        add(static_cast<qsizetype>(line.state), line.sentence);
    for (qsizetype job = 0; job < project.settings.jobs.size(); ++job) {
        if (teams.ours.jobs[job] == RuleState::Off)
            add(states.size() - 1, describeJob(project.settings.jobs[job], project));
    }
}

void addTimesAndWishes(PageFlow& flow, const TeamsInView& teams) {
    addTimeClashes(flow, teams);
    addWishes(flow, teams);
}

} // namespace evensides
