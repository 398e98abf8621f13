#pragma once

#include "core/roster/project.h"

namespace evensides {

/// The rounds in an earlier export or project, oldest first, among this roster's players. An export is one round; a
/// project gives those that it kept, and then its teams unless they are the last of them. Throws InputError as
/// `importTeams` does.
QList<Round> importRounds(const Roster& roster, const QString& path);

} // namespace evensides
