#pragma once

#include "core/io/import/columns/role_draft.h"

namespace evensides {

bool holdsAttendance(const ColumnFacts& column);
/// Asks about a column of mostly 1 and some 0 whose title says nothing. False for any other column.
bool askWhetherAttendance(RoleDraft& draft, qsizetype at);

/// Fills in each column's `plays`: as chosen, and for remarks such as "withdrawn" wherever they stand. Asks about
/// these, about staff who have ratings, and about words in a column of attendance that are not known.
void judgeWhoPlays(ImportPlan& plan, const QList<ColumnChoice>& choices);

/// One for each player. In a column of attendance, a blank is "out" if others are marked as in, and else "in".
QList<bool> whoPlays(const ImportPlan& plan, QStringList& warnings);

} // namespace evensides
