#pragma once

#include "core/roster/roster.h"

#include <QByteArray>

namespace evensides {

/// The rounds that `round_sheets.h` exports, by round and then by player. Only names and teams. Needs a QApplication
/// and its thread.
QByteArray renderRoundsPdf(const Roster& roster, const QString& title);

} // namespace evensides
