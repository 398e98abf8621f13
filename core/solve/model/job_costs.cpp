#include "core/solve/model/job_costs.h"

#include "core/jobs/column_values.h"
#include "core/jobs/job_kinds.h"
#include "core/jobs/positions.h"
#include "core/jobs/team_names.h"
#include "core/jobs/timetable.h"
#include "core/solve/model/hard_rules.h"
#include "core/solve/model/weights.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::solve {
namespace {

void addAlike(Problem& problem, const Roster& roster, const ColumnJob& job, const Profile& profile) {
    const int largest = std::ranges::max(problem.plannedSizes());
    for (const CategoryGroup& group : groupsToGather(roster, job)) {
        if (const int most = std::min(static_cast<int>(group.players.size()), largest); most > 1) {
            problem.addTally(rowsOf(group.players, profile),
                             {.maximum = problem.playerCount(),
                              .gatherTo = most,
                              .gatherCost = weights::alikeApart * problem.softUnit() / (most - 1)});
        }
    }
}

void addFirstPositions(Problem& problem, const Roster& roster, const ColumnJob& job, const Profile& profile) {
    const PositionTable table(roster, job);
    for (int position = 0; position < table.count(); ++position) {
        problem.addTally(rowsOf(table.preferring(position), profile),
                         {.minimum = table.need(position),
                          .maximum = problem.playerCount(),
                          .outsideCost = weights::secondPosition * problem.softUnit()});
    }
}

void addTimes(Problem& problem, const Project& project, const Profile& profile) {
    const Timetable table = timetableOf(project);
    if (table.misses.isEmpty())
        return;
    problem.timeCount = static_cast<int>(table.times.size());
    problem.timeChoices = table.choices;
    problem.clashCost = weights::timeClash * problem.softUnit();
    for (TeamIndex team = 0; team < problem.teamCount(); ++team)
        problem.teams[team].time = table.indexOf(project.settings.teamTimes.value(team)).value_or(-1);
    for (int row = 0; row < problem.playerCount(); ++row) {
        std::vector<int>& misses = problem.units[problem.unitOfPlayer[row]].misses;
        for (const int time : table.misses.value(profile.players[row])) {
            misses.resize(problem.timeCount);
            ++misses[time];
        }
    }
}

void addWishes(Problem& problem, const Project& project, const Profile& profile) {
    const TeamWishes wishes = teamWishesOf(project, problem.teamCount());
    constexpr qsizetype mostCosts = 20'000'000;
    if (wishes.ranks.size() * problem.teamCount() > mostCosts)
        throw InputError(Text::tr("There are too many players with wishes for this number of teams."));
    problem.wishCost = weights::preferenceFactor(project.settings.preference, problem.teamCount()) * problem.softUnit();
    for (int row = 0; row < problem.playerCount(); ++row) {
        const QMap<TeamId, int> ranks = wishes.ranks.value(profile.players[row]);
        if (ranks.isEmpty())
            continue;
        Unit& unit = problem.units[problem.unitOfPlayer[row]];
        unit.teamCosts.resize(problem.teams.size());
        // Getting none is worse than one more rank down. Naming fewer teams than the others earns nothing.
        for (TeamIndex team = 0; team < problem.teamCount(); ++team)
            unit.teamCosts[team] += problem.wishCost * weights::wishRank(ranks.value(TeamId{team}, wishes.depth + 2));
        for (auto team = ranks.keyBegin(); team != ranks.keyEnd(); ++team)
            unit.wished.push_back(team->value);
    }
}

} // namespace

void addJobCosts(Problem& problem, const Project& project, const Profile& profile) {
    for (const ColumnJob& job : project.settings.jobs) {
        if (job.job == Job::Alike)
            addAlike(problem, project.roster, job, profile);
        if (job.job == Job::Positions)
            addFirstPositions(problem, project.roster, job, profile);
    }
    if (hasTimes(project.settings))
        addTimes(problem, project, profile);
    if (findJob(project.settings, Job::Wishes) && project.settings.preference > 0)
        addWishes(problem, project, profile);
}

void holdTimes(Problem& problem, const Project& project) {
    if (problem.timeCount == 0)
        return;
    const Timetable table = timetableOf(project);
    const QStringList times = timesInForce(table, project.settings, project.lineup);
    for (TeamIndex team = 0; team < problem.teamCount() && team < times.size(); ++team)
        problem.teams[team].time = table.indexOf(times[team]).value_or(-1);
}

} // namespace evensides::solve
