#pragma once

#include "core/roster/column_job.h"
#include "core/roster/roster.h"

/// A column's cells as its jobs read them.
namespace evensides {

/// Nothing, or a way of saying so: "-", "n/a", "none", "no".
bool isNoAnswer(const QString& value);
/// "Any", "Fill", "flexible".
bool meansAny(const QString& value);

/// For each player of the roster, whether they play today or not, the values of their cell in order, without those that
/// are no answer. `known` is as for `splitCells`.
QList<QStringList> valuesByPlayer(const Roster& roster, ColumnId column, const QStringList& known = {});

/// Today's players by their whole cell, in the order of their first rows. A blank is in no group.
QList<CategoryGroup> wholeCellGroups(const Roster& roster, ColumnId column);

/// The players whom a job brings together: groups of two or more, of those who gave an answer.
QList<CategoryGroup> groupsToGather(const Roster& roster, const ColumnJob& job);

} // namespace evensides
