#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Makes one row of a player's several, where the table has a row for each match or evaluation, a form was sent twice,
/// or the options say so. The row keeps the number of the player's first. Adds a note and, in doubt, a question.
void mergeRepeatedRows(ImportPlan& plan, const ImportOptions& options);

} // namespace evensides
