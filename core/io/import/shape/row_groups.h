#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// A column's numbers, one for each of the plan's rows.
using RowNumbers = QList<Rating>;

/// The rows that may be of one player.
struct RowGroups {
    enum class Kind {
        /// Some names come twice, and nothing says whether those are namesakes.
        Namesakes,
        /// Their ids or addresses agree too, as when a form was sent twice.
        SentTwice,
        /// The table has a row for each match or each evaluation.
        Records
    };

    Kind kind = Kind::Namesakes;
    /// Positions among the plan's players, by first appearance. Empty if no group has more than one.
    QList<QList<qsizetype>> rows;
    /// For each group.
    QStringList names;
    /// Of records: the columns that say who gave the marks, and which match or day it was.
    std::optional<qsizetype> rater;
    QList<qsizetype> occasions;
    /// Where no title explains the records: a column whose cells could be evaluators.
    std::optional<qsizetype> possibleRater;
    /// The one among the occasions that names the skill, where a row rates only one.
    std::optional<qsizetype> criterion;
};

/// Rows go together by their name or, failing that, their number; an id that differs tells namesakes apart.
RowGroups groupRows(const ImportPlan& plan, const QList<ColumnFacts>& facts, const ImportOptions& options);

} // namespace evensides
