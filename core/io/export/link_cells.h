#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// The roster with its cells of requests and of players to avoid saying what its links say. A player's cells stay as
/// typed while they do, and also where the new text would not read back as the same links.
Roster withLinksInCells(Roster roster);

} // namespace evensides
