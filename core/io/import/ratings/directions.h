#pragma once

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/ratings/cell_numbers.h"

namespace evensides {

/// What a column's own title and cells say about its direction.
struct SkillDirection {
    qsizetype column = 0;
    bool lowerIsBetter = false;
    /// How far that can be trusted: nothing was said, a title that goes both ways, a skill's title, or plain evidence.
    enum Trust { Unknown, Doubtful, Usual, Plain } trust = Unknown;
    /// Places and times, which have no usual scale.
    bool ownRange = false;
    /// Of the sample.
    QList<Rating> scores;
};

/// By its title, which in a table about golf may be no more than "Index".
bool holdsHandicaps(const ImportPlan& plan, const ColumnFacts& column);

/// As in golf, where a handicap of +4 is four better than scratch.
bool plusMeansBelowZero(const ImportPlan& plan, const ColumnFacts& column);

SkillDirection readDirection(const ImportPlan& plan, qsizetype column, const ColumnFacts& facts,
                             const QList<double>& sorted, const QList<CellNumber>& worded);

/// Sets each skill's direction: as chosen, by its own evidence, or by how it runs beside the skills whose direction is
/// known. Asks where that leaves a doubt.
void settleDirections(ImportPlan& plan, QList<SkillDirection> directions, const QList<ColumnChoice>& choices);

} // namespace evensides
