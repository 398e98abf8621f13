#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// How much a column of numbers looks like ratings.
enum class Numbers {
    Never,
    /// Numbers that name groups, such as divisions or rooms.
    Groups,
    /// Measures that some even out, such as age.
    Offered,
    /// How much each player wants something.
    Wishes,
    IfNothingElse,
    Ratings
};

/// `leading` is for the first column. With no title, different numbers there before the names are on shirts.
Numbers judgeNumbers(const ColumnFacts& column, bool leading, bool beforeNames);

/// Each row puts these columns in an order, from 1 up, as a form for ranked choices makes people do.
bool ranksChoices(const QList<ColumnFacts>& facts, const QList<qsizetype>& columns);

} // namespace evensides
