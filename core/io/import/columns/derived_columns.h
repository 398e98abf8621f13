#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// Those among `skills` that only add up or average others of them.
QList<qsizetype> derivedColumns(const QList<ColumnFacts>& facts, const QList<qsizetype>& skills);

/// Whether `follower` never falls, or never rises, as `leader` rises, in more rows than chance would allow. So do a
/// flight by handicap, a rank by score, and a height in other units.
bool followsFrom(const ColumnFacts& follower, const ColumnFacts& leader);

} // namespace evensides
