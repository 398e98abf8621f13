#pragma once

#include "core/roster/roster.h"

namespace evensides {

namespace limits {
/// Of a season, so that learning from them takes seconds.
constexpr int games = 50'000;
/// Of one log, and also of the names in all its games.
constexpr int resultRows = 1'000'000;
} // namespace limits

struct ResultsImport {
    /// Now at the end of `Season::games`, in the file's order.
    int added = 0;
    /// What was skipped or guessed, as translated plain-text sentences.
    QStringList warnings;
};

/// Adds the games of a log, with a row per game or per player and game, to the roster's season. Those that the season
/// has already are passed over, so a log that has grown can be read again. `Season::learnt` is left as it was. Throws
/// InputError, naming the file, the row and the cause, and then changes nothing.
ResultsImport importResults(Roster& roster, const QString& path);

/// Takes out the games of all logs, and the former players who were in nothing else.
void removeImportedGames(Roster& roster);

} // namespace evensides
