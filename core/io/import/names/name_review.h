#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// The doubtful names that were typed the same way as this one, itself included.
QList<UnresolvedName> namesTypedAlike(const Roster& roster, const UnresolvedName& name);

/// Takes the names off the list of doubtful ones, and links them to the player who was meant, if any.
void settleNames(Roster& roster, const QList<UnresolvedName>& names, std::optional<PlayerId> meant);

/// The first `most` players whose names contain every typed word, apart from case and accents.
QList<PlayerId> searchPlayers(const Roster& roster, const QString& typed, qsizetype most);

} // namespace evensides
