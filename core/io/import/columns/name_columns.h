#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// Finds the players' names among the columns that have no role yet: one column, first and last names, or failing
/// those an id or an e-mail address. A name column that the user chose is respected.
void findNameColumns(const QList<ColumnFacts>& facts, QList<std::optional<ColumnRole>>& roles);

} // namespace evensides
