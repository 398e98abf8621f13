#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// Those among `skills` that only add up or average others of them.
QList<qsizetype> derivedColumns(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills);

} // namespace evensides
