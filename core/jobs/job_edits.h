#pragma once

#include "core/roster/project.h"

/// Giving columns their jobs.
namespace evensides {

/// The columns that could have a job: those that have one, and all with text that sorts today's players into groups. A
/// roster of names and ratings has none.
QList<ColumnId> columnsForJobs(const Project& project);

/// The job that a column's title and cells point to, if any.
std::optional<Job> suggestedJob(const Roster& roster, ColumnId column);

/// Adds the job, in place of the same one on its column, and of one that a project has only once.
void addJob(Settings& settings, const ColumnJob& job);
/// Takes every job from the column, mixing included.
void clearJobs(Settings& settings, ColumnId column);
/// Makes this the column's one job, with the values that a coach most likely wants. `NeverAlone` leaves it mixed, as
/// far as that allows. Wishes stay in the order of their columns, and give the teams their names and number if nothing
/// has.
void chooseJob(Project& project, ColumnId column, Job job);

/// Turns a number of teams that was guessed for the whole roster into what the jobs suggest: the same size of team in
/// every division, or a team for each time that is given or name that is wished for.
void fitSizingToJobs(Project& project);
/// Of one division, or of the whole roster where that is empty.
void setTeamCount(Settings& settings, const QString& division, int count);

/// Sets `Settings::teamNames`, and renames the teams that exist.
void nameTeams(Project& project, const QStringList& names);
/// Renames a team that exists. Its planned name follows, unless cells of the roster refer to that.
void renameTeam(Project& project, TeamId team, const QString& name);

/// A column that looks like divisions while no column divides, unless it has a job.
std::optional<ColumnId> mixedDivisions(const Project& project);
QString describeMixedDivisions(const Roster& roster, ColumnId column);

/// What was given a job but cannot work as meant. Translated plain sentences.
QStringList jobWarnings(const Project& project);

} // namespace evensides
