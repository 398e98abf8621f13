#pragma once

#include "core/io/import/import_plan.h"

/// Both move rows from the plan's players to its skipped rows. `chosen` overrules them, by row number.
namespace evensides {

/// Totals, full marks, repeated titles, headings and footnotes. Needs no roles, which such rows would spoil.
void setAsideOtherRows(ImportPlan& plan, const QMap<int, bool>& chosen);
/// Rows with neither a name nor a rating, and nameless rows at the foot.
void setAsideNamelessRows(ImportPlan& plan, const QMap<int, bool>& chosen);

} // namespace evensides
