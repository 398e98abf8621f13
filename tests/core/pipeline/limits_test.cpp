#include "core/jobs/positions.h"
#include "core/jobs/team_plan.h"
#include "core/jobs/timetable.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/season/history.h"
#include "core/support/error.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

/// A column with this job and so many values, each of which four players have.
Project withValues(Job job, int count) {
    Project project = test::madeUpLeague({.players = 4 * count});
    const ColumnId column = test::columnTitled(project.roster, "Position");
    ColumnJob given{column, job};
    for (int row = 0; row < 4 * count; ++row) {
        const QString value = QStringLiteral("Value%1").arg(row / 4);
        setCell(project.roster, project.roster.players[row].id, column, value);
        if (job == Job::Positions && row % 4 == 0)
            given.values.append({value, 1});
    }
    project.settings.jobs = {given};
    return project;
}

TEST(Limits, DivisionsPositionsAndTimesAreRefusedOnePastTheirs) {
    for (const auto& [job, most] : {std::pair(Job::Divide, mostDivisions), std::pair(Job::Positions, mostPositions),
                                    std::pair(Job::Available, mostTimes)}) {
        EXPECT_NO_THROW(checkSettings(withValues(job, most))) << most;
        EXPECT_THROW(checkSettings(withValues(job, most + 1)), InputError) << most;
    }
}

TEST(Limits, SoAreKeptRounds) {
    Project project = test::madeUpLeague({});
    project.roster.season.rounds.fill(roundOf(project.roster, test::dealtLineup(project.roster, 2)), mostKeptRounds);
    EXPECT_NO_THROW(checkSettings(project));
    project.roster.season.rounds.append(project.roster.season.rounds.front());
    EXPECT_THROW(checkSettings(project), InputError);
}

} // namespace
} // namespace evensides
