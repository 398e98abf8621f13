#pragma once

#include "core/roster/roster.h"

/// Parts of the sentences that state rules.
namespace evensides::wording {

QString number(double value);
/// "A, B and C".
QString listed(const QStringList& items);
QString names(const Roster& roster, const QList<PlayerId>& players);
QString onlySoManyTeams(int teamCount);

} // namespace evensides::wording
