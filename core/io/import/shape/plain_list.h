#pragma once

#include "core/io/table/table.h"

namespace evensides {

/// Gives columns to a table that has only one: lines such as "Ada Okoro - 4", "3. Per 2 (GK)" or "Jo ❌", cells on
/// lines of their own, and columns that are lined up with spaces.
SourceTable splitPlainList(SourceTable table);

} // namespace evensides
