#pragma once

#include "core/roster/roster.h"

#include <QSet>

namespace evensides {

/// The doubtful names that were typed the same way as this one, itself included.
QList<UnresolvedName> namesTypedAlike(const Roster& roster, const UnresolvedName& name);

/// Takes the names off the list of doubtful ones, and links them to the player who was meant, if any.
void settleNames(Roster& roster, const QList<UnresolvedName>& names, std::optional<PlayerId> meant);

/// The only candidate whom the text could mean as it stands, and who may therefore be chosen for the user.
std::optional<PlayerId> bestGuess(const Roster& roster, const UnresolvedName& name);

/// Tries the doubtful names again after these players were added or renamed. One that can only mean one of them is
/// linked, and the others get today's candidates.
void matchWaitingNames(Roster& roster, const QSet<PlayerId>& named);

/// The first `most` players whose names contain every typed word, apart from case and accents.
QList<PlayerId> searchPlayers(const Roster& roster, const QString& typed, qsizetype most);

} // namespace evensides
