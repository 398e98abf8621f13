#pragma once

#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "core/season/team_mates.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides::test {

inline const QDate firstWeek(2026, 3, 5);

/// Names without ratings.
inline Project namesOnly(int players, const TeamSizing& sizing) {
    Project project = projectWithRatings(QList<QList<Rating>>(players), 1);
    project.settings.sizing = sizing;
    return project;
}

inline PlayerId idOf(const Project& project, int position) {
    return project.roster.players[position].id;
}

/// A category whose cells repeat these values down the roster.
inline ColumnId addCategory(Project& project, const QString& title, const QStringList& values) {
    const ColumnId column = addColumn(project.roster, title, ColumnRole::Category);
    for (int position = 0; position < project.roster.players.size(); ++position)
        setCell(project.roster, idOf(project, position), column, values[position % values.size()]);
    return column;
}

inline FormResult formInto(Project& project, Goal goal = Goal::Fresh) {
    FormResult result = formTeams({.project = project, .goal = goal});
    EXPECT_TRUE(result.hasTeams() && result.assessment.isLegal());
    project.lineup = result.lineup;
    project.verdict = result.verdict;
    return result;
}

inline void playWeeks(Project& project, int weeks) {
    for (int week = 0; week < weeks; ++week) {
        formInto(project);
        keepTeams(project, firstWeek.addDays(qint64{7} * keptCount(project.roster.season)));
    }
}

inline qint64 repeatsIn(const QList<Round>& rounds) {
    return TeamMates(rounds).totals().repeats;
}

/// For each player who is in the rounds.
inline QList<int> timesBenched(const QList<Round>& rounds) {
    const TeamMates mates(rounds);
    QList<int> times;
    for (qsizetype position = 0; position < mates.players().size(); ++position)
        times.append(mates.timesBenched(position));
    return times;
}

} // namespace evensides::test
