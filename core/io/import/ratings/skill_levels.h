#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Gives each skill that is in words their order, and asks where a word or the order is not known. Throws InputError
/// for a chosen skill that has no known words at all.
void assignLevels(ImportPlan& plan, const QList<ColumnChoice>& choices);

} // namespace evensides
