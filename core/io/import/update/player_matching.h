#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// For each column of `other`, the position in `roster` of the column with the same title.
QList<std::optional<qsizetype>> matchColumns(const Roster& roster, const Roster& other);

/// For each player of `other`, the position in `roster` of the same person; nobody is matched twice. Players who share
/// a name are told apart by their other cells, and a corrected name is followed where the rest of the row agrees.
QList<std::optional<qsizetype>> matchPlayers(const Roster& roster, const Roster& other);

} // namespace evensides
