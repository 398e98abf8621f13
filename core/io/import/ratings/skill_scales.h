#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Gives each of the plan's skills its scale, direction, words and name: as chosen, or else guessed. Every rating lies
/// within its scale. Throws InputError for a skill in words of unknown order, and for a scale that is upside down.
void assignScales(ImportPlan& plan, const QList<ColumnChoice>& choices);

} // namespace evensides
