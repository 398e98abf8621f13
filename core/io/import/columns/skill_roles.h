#pragma once

#include "core/io/import/columns/role_draft.h"

namespace evensides {

/// Plainly holds rating words, grades or game ranks.
bool isRatedInWords(const ColumnFacts& column);

/// Finds the ratings among the columns that have no role yet, and asks about those that may be some.
void findSkills(RoleDraft& draft);

} // namespace evensides
