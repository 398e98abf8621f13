#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

bool holdsAttendance(const ColumnFacts& column);

/// Who plays, by a column of attendance or of absence. A blank is "out" if others are marked as in, and else "in".
QList<bool> readAttendance(const QString& title, const QStringList& cells, QStringList& warnings);

} // namespace evensides
