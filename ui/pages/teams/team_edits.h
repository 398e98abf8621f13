#pragma once

#include "core/advice/hand_move.h"
#include "ui/document/document.h"

/// What the Teams page can do to a document, each as one undo step. Nothing happens while a preview is shown.
namespace evensides {

/// Selects the players who were moved.
void applyMove(Document& document, const HandMove& move);
/// Locks the players, or unlocks them if all are locked. Players without a team are left out.
void toggleLocks(Document& document, const QList<PlayerId>& players);
/// An empty name restores "Team N". False, and no change, if another team has the name.
bool renameTeam(Document& document, TeamId team, const QString& name);
void recolourTeam(Document& document, TeamId team, std::optional<std::uint32_t> colour);

} // namespace evensides
