#pragma once

#include "core/io/table/table.h"

namespace evensides {

/// The table with clean cells, without rows that are only decoration, and with columns if it was a plain list.
SourceTable tidyTable(SourceTable table);

/// Tidies a table, and gives each player one row: it rejoins "Last, First" names that lack their quotes, turns a
/// table that has a column for each player, and stacks lists that stand side by side. Rows may be
/// numbered afresh.
/// A separator that the user chose is not second-guessed.
SourceTable tidyRosterTable(SourceTable table, bool separatorChosen = false);

} // namespace evensides
