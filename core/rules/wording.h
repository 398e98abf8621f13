#pragma once

#include "core/roster/roster.h"

/// Parts of the sentences that state rules.
namespace evensides::wording {

QString number(double value);
/// "A, B and C".
QString listed(const QStringList& items);
QString names(const Roster& roster, const QList<PlayerId>& players);
/// "A, B, C, D and 7 more".
QString firstFew(QStringList items);
QString firstNames(const Roster& roster, const QList<PlayerId>& players);
QStringList quoted(const QStringList& values);
/// "U8: " and the sentence, or that alone if the division has no name.
QString inDivision(const QString& division, const QString& sentence);
QString onlySoManyTeams(int teamCount);

} // namespace evensides::wording
