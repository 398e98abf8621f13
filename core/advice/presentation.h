#pragma once

#include "core/metrics/shown_figures.h"
#include "core/roster/project.h"

/// Choices of what to show of a roster, and how, that pages and reports make alike.
namespace evensides {

/// The skills' names. If one is longer than `longest`, all lose the opening words that they share, as survey
/// questions do.
QStringList shortSkillNames(const QList<Skill>& skills, qsizetype longest = 20);

/// The column that a coach most likely wants beside the names: that of the line-up, of nobody alone or of a rule,
/// else one that is mixed, else the first category without a job.
std::optional<ColumnId> likeliestCategory(const Project& project);

/// The categories that divide today's players into a few groups.
QList<ColumnId> groupingColumns(const Roster& roster);

} // namespace evensides
