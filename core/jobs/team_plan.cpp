#include "core/jobs/team_plan.h"

#include "core/jobs/column_values.h"
#include "core/jobs/divisions.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/team_names.h"
#include "core/rules/wording.h"
#include "core/season/bench.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

/// Sorts "U8" before "U10", in every locale.
QString divisionKey(const QString& name) {
    static const QRegularExpression number(R"([\s-]*(\d+)[\s-]*)");
    QString key;
    const QString folded = categoryKey(name);
    qsizetype from = 0;
    for (const QRegularExpressionMatch& match : number.globalMatch(folded)) {
        key += folded.sliced(from, match.capturedStart() - from) + match.captured(1).rightJustified(12, u'0');
        from = match.capturedEnd();
    }
    return key + folded.sliced(from);
}

void refuseBlanks(const Project& project, const ColumnJob& job) {
    const Roster& roster = project.roster;
    const qsizetype index = roster.indexOf(job.column).value();
    QList<PlayerId> blank;
    for (const Player& player : roster.players) {
        if (player.active && player.cells[index].trimmed().isEmpty())
            blank.append(player.id);
    }
    if (!blank.isEmpty()) {
        throw InputError(Text::tr("%n player(s) have nothing under “%1”: %2. Fill it in, or let them sit out.", nullptr,
                                  static_cast<int>(blank.size()))
                             .arg(roster.columns[index].title, wording::firstNames(roster, blank)));
    }
}

QList<SizeRange> sizesWithBench(const Settings& settings, const TeamSizing& sizing, qsizetype players) {
    return teamSizes(sizing, playingCount(sizing, settings.bench, static_cast<int>(players)));
}

/// As many of the first sizes as the players fill.
ExactSizes takeSizes(QList<int>& sizes, qsizetype players) {
    ExactSizes taken;
    for (; players > 0 && !sizes.isEmpty(); players -= taken.sizes.back())
        taken.sizes.append(sizes.takeFirst());
    return taken;
}

} // namespace

QList<Division> divisionsOf(const Project& project) {
    const ColumnJob* job = findJob(project.settings, Job::Divide);
    if (!job)
        return {};
    QMap<QString, Division> divisions;
    for (const CategoryGroup& group : wholeCellGroups(project.roster, job->column)) {
        Division& division = divisions[divisionKey(group.value)];
        division.name = division.name.isEmpty() ? group.value : division.name;
        division.players += group.players;
        std::ranges::sort(division.players);
    }
    return divisions.values();
}

bool isSameDivision(const QString& first, const QString& second) {
    return first == second || divisionKey(first) == divisionKey(second);
}

QList<TeamSizing> sizingsOf(const Project& project, const QList<Division>& divisions) {
    const ColumnJob& job = *findJob(project.settings, Job::Divide);
    refuseBlanks(project, job);
    if (divisions.size() > mostDivisions) {
        throw InputError(Text::tr("“%1” has %2 different values, and there can be at most %3 divisions.")
                             .arg(project.roster.column(job.column).title,
                                  wording::number(static_cast<double>(divisions.size())),
                                  wording::number(mostDivisions)));
    }
    // With a bench nothing tells where one division's sizes end, so each has them all.
    const auto* exact = project.settings.bench ? nullptr : std::get_if<ExactSizes>(&project.settings.sizing);
    QList<int> sizesLeft = exact ? exact->sizes : QList<int>();
    QList<TeamSizing> sizings;
    for (const Division& division : divisions) {
        const auto named = std::ranges::find_if(
            job.values, [&](const JobValue& own) { return isSameDivision(own.value, division.name); });
        if (named != job.values.end())
            sizings.append(TeamCount{named->count});
        else
            sizings.append(exact ? takeSizes(sizesLeft, division.players.size()) : project.settings.sizing);
        try {
            sizesWithBench(project.settings, sizings.back(), division.players.size());
        } catch (const InputError& error) {
            throw InputError(wording::inDivision(division.name, error.message()));
        }
    }
    if (!sizesLeft.isEmpty())
        throw InputError(Text::tr("There are more team sizes than the divisions can fill."));
    return sizings;
}

QList<PlannedTeam> planTeams(const Project& project) {
    QList<PlannedTeam> plan;
    for (const DivisionPart& part : partsAsPlanned(project, {})) {
        const QList<SizeRange> sizes = teamSizes(part.project);
        const QStringList names = plannedNames(part.project, static_cast<int>(sizes.size()));
        for (qsizetype team = 0; team < sizes.size(); ++team)
            plan.append({sizes[team], part.name, names[team], part.project.settings.teamTimes.value(team)});
    }
    return plan;
}

QList<SizeRange> teamSizes(const Project& project) {
    if (!findJob(project.settings, Job::Divide) || project.roster.activeCount() == 0)
        return sizesWithBench(project.settings, project.settings.sizing, project.roster.activeCount());
    const QList<Division> divisions = divisionsOf(project);
    const QList<TeamSizing> sizings = sizingsOf(project, divisions);
    QList<SizeRange> sizes;
    for (qsizetype division = 0; division < divisions.size(); ++division)
        sizes += sizesWithBench(project.settings, sizings[division], divisions[division].players.size());
    return sizes;
}

QList<SizeRange> teamSizesIfPossible(const Project& project) {
    try {
        return teamSizes(project);
    } catch (const InputError&) {
        return {};
    }
}

QList<PlannedTeam> planTeamsIfPossible(const Project& project) {
    return teamSizesIfPossible(project).isEmpty() ? QList<PlannedTeam>() : planTeams(project);
}

Lineup plannedLineup(const Project& project) {
    Lineup lineup;
    for (const PlannedTeam& planned : planTeamsIfPossible(project)) {
        const Team present = project.lineup.teams.value(lineup.teams.size());
        const bool keepsName = planned.name.isEmpty() && isSameDivision(present.division, planned.division);
        lineup.teams.append({keepsName ? present.name : planned.name, present.colour, planned.division, planned.time});
    }
    return lineup;
}

} // namespace evensides
