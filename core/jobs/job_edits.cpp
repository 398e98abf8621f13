#include "core/jobs/job_edits.h"

#include "core/jobs/column_values.h"
#include "core/jobs/divisions.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/plan_edits.h"
#include "core/jobs/team_names.h"

#include <algorithm>

namespace evensides {
namespace {

/// One of each position, the scarcest first, for as long as every division has the players for it.
QList<JobValue> likelyLineUp(const Project& project, ColumnId column) {
    QList<CategoryGroup> groups = categoryGroups(project.roster, column).values();
    groups.removeIf([](const CategoryGroup& group) { return isNoAnswer(group.value) || meansAny(group.value); });
    std::ranges::stable_sort(groups, {}, [](const CategoryGroup& group) { return group.players.size(); });
    const QList<DivisionPart> parts =
        teamSizesIfPossible(project).isEmpty() ? QList<DivisionPart>() : partsAsPlanned(project, {});
    ColumnJob job{column, Job::Positions};
    constexpr qsizetype mostTried = 12;
    for (const CategoryGroup& group : groups.mid(std::max<qsizetype>(0, groups.size() - mostTried))) {
        job.values.append({group.value, 1});
        const auto isShort = [&](const DivisionPart& part) {
            return !hardRuleOf(job, part.project)->obstacle(part.project.roster, {teamSizes(part.project)}).isEmpty();
        };
        if (std::ranges::any_of(parts, isShort))
            job.values.removeLast();
    }
    return job.values;
}

/// Of two values, the scarcer: "nobody the only girl". Asking it of both rules out every team of three and one.
QList<JobValue> likelyLoneValues(const Roster& roster, ColumnId column) {
    const QList<CategoryGroup> groups = groupsToGather(roster, {column, Job::NeverAlone});
    if (groups.size() != 2 || groups.front().players.size() == groups.back().players.size())
        return {};
    return {{std::ranges::min(groups, {}, [](const CategoryGroup& group) { return group.players.size(); }).value}};
}

} // namespace

void fitSizingToJobs(Project& project) {
    constexpr qsizetype fewestPerTeam = 3;
    Settings& settings = project.settings;
    const int players = project.roster.activeCount();
    const auto* teams = std::get_if<TeamCount>(&settings.sizing);
    if (findJob(settings, Job::Divide)) {
        if (teams && teams->count > 2)
            settings.sizing = LargestSize{std::max(1, (players + teams->count - 1) / teams->count)};
        else if (std::holds_alternative<ExactSizes>(settings.sizing))
            settings.sizing = TeamCount{};
        return;
    }
    const qsizetype count = findJob(settings, Job::Wishes) ? namesInColumns(project).size() : settings.teamTimes.size();
    if (teams && settings.teamNames.isEmpty() && project.lineup.isEmpty() && count > 1 &&
        count * fewestPerTeam <= players)
        settings.sizing = TeamCount{static_cast<int>(count)};
}

void addJob(Settings& settings, const ColumnJob& job) {
    const bool once = jobKinds().at(static_cast<int>(job.job)).once;
    const auto replaced = std::ranges::find_if(settings.jobs, [&](const ColumnJob& other) {
        return other.job == job.job && (once || other.column == job.column);
    });
    if (replaced == settings.jobs.end())
        settings.jobs.append(job);
    else
        *replaced = job;
    // These want the opposite of a mix.
    if (job.job == Job::Same || job.job == Job::Alike || job.job == Job::Divide)
        settings.diversityColumns.removeAll(job.column);
}

void clearJobs(Settings& settings, ColumnId column) {
    settings.jobs.removeIf([&](const ColumnJob& job) { return job.column == column; });
    settings.diversityColumns.removeAll(column);
}

void chooseJob(Project& project, ColumnId column, Job job) {
    Settings& settings = project.settings;
    clearJobs(settings, column);
    const bool wasDivided = findJob(settings, Job::Divide) != nullptr;
    ColumnJob chosen{column, job};
    if (job == Job::Positions)
        chosen.values = likelyLineUp(project, column);
    if (job == Job::NeverAlone) {
        chosen.values = likelyLoneValues(project.roster, column);
        settings.diversityColumns.append(column);
    }
    addJob(settings, chosen);
    std::ranges::stable_sort(settings.jobs, {},
                             [&](const ColumnJob& given) { return project.roster.indexOf(given.column); });
    if (!wasDivided && (job == Job::Divide || job == Job::Wishes))
        fitSizingToJobs(project);
}

void setTeamCount(Settings& settings, const QString& division, int count) {
    const auto divide = std::ranges::find(settings.jobs, Job::Divide, &ColumnJob::job);
    if (division.isEmpty() || divide == settings.jobs.end()) {
        settings.sizing = TeamCount{count};
        return;
    }
    divide->values.removeIf([&](const JobValue& own) { return isSameDivision(own.value, division); });
    divide->values.append({division, count});
}

void nameTeams(Project& project, const QStringList& names) {
    QList<Team>& teams = project.lineup.teams;
    for (qsizetype team = 0; team < teams.size(); ++team) {
        if (names.value(team) != project.settings.teamNames.value(team))
            teams[team].name = names.value(team);
    }
    project.settings.teamNames = withoutEmptyEnd(names);
}

void renameTeam(Project& project, TeamId team, const QString& name) {
    Settings& settings = project.settings;
    project.lineup.teams[team.value].name = name;
    if (team.value < settings.teamNames.size() && !findJob(settings, Job::Wishes) && !findJob(settings, Job::Fixed))
        settings.teamNames[team.value] = name;
}

} // namespace evensides
