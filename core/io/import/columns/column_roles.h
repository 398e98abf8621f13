#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Gives each of the plan's columns the role chosen for it, or else a guess from its title and its cells.
/// With `onlyChosenSkills`, no other column becomes a skill.
void assignRoles(ImportPlan& plan, const QList<ColumnChoice>& choices, bool onlyChosenSkills);

} // namespace evensides
