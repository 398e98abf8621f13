#pragma once

#include "core/roster/season.h"

#include <vector>

namespace evensides::results {

/// A game, or the sides of a round that have a score. It points into the season.
struct Result {
    QDate date;
    /// Two or more, each with players and a score.
    std::vector<const Side*> sides;
    /// Its position in `Season::games`.
    std::optional<qsizetype> game;
};

/// Oldest first. A result without a date follows the one before it in its list.
std::vector<Result> timeline(const Season& season);

} // namespace evensides::results
