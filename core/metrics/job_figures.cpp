#include "core/metrics/job_figures.h"

#include "core/jobs/job_kinds.h"
#include "core/jobs/positions.h"
#include "core/jobs/team_names.h"
#include "core/jobs/timetable.h"

namespace evensides {
namespace {

void measureTimes(Assessment& assessment, const Project& project) {
    const Timetable table = timetableOf(project);
    const QStringList times = timesInForce(table, project.settings, project.lineup);
    for (qsizetype index = 0; index < times.size(); ++index) {
        TeamFigures& team = assessment.teams[index];
        team.time = times[index];
        const int time = table.indexOf(team.time).value_or(-1);
        for (const PlayerId member : std::as_const(team.members)) {
            if (table.misses.value(member).contains(time))
                assessment.timeClashes.append(member);
        }
    }
    assessment.metrics.timeClashes = static_cast<int>(assessment.timeClashes.size());
}

void givePositions(Assessment& assessment, const PositionTable& table) {
    for (const TeamFigures& team : assessment.teams) {
        const QHash<PlayerId, int> given = table.field(team.members);
        for (const PlayerId member : team.members) {
            if (!given.contains(member))
                continue;
            assessment.positions.insert(member, table.name(given.value(member)));
            if (table.rank(member, given.value(member)) > 0)
                assessment.outOfPosition.append(member);
        }
    }
}

void measureWishes(Assessment& assessment, const Project& project) {
    const TeamWishes wishes = teamWishesOf(project, static_cast<int>(assessment.teams.size()));
    Metrics& metrics = assessment.metrics;
    metrics.wishesByRank.resize(wishes.depth);
    for (auto player = wishes.ranks.cbegin(); player != wishes.ranks.cend(); ++player) {
        if (const auto team = project.lineup.teamOf(player.key())) {
            const int rank = player->value(*team);
            assessment.wishRanks.insert(player.key(), rank);
            ++(rank > 0 ? metrics.wishesByRank[rank - 1] : metrics.wishesMissed);
        }
    }
}

} // namespace

void measureJobs(Assessment& assessment, const Project& project) {
    const Settings& settings = project.settings;
    if (hasTimes(settings) || !settings.teamTimes.isEmpty())
        measureTimes(assessment, project);
    if (const ColumnJob* job = findJob(settings, Job::Positions))
        givePositions(assessment, PositionTable(project.roster, *job));
    measureWishes(assessment, project);
}

} // namespace evensides
