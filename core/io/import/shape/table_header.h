#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Fills in the plan's header row and column titles. The rows above the header are skipped, as are further rows of
/// titles or units under it; all other rows become the plan's players.
void splitAtHeader(const SourceTable& table, const ImportOptions& options, ImportPlan& plan);

} // namespace evensides
