#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Empty for a blank, and for a cell that is neither a number nor one of the words.
Rating readRating(const QString& cell, const QStringList& levels, QChar decimalMark);
/// `readRating` for many cells that repeat a few words.
QList<Rating> readWords(const QStringList& cells, const QStringList& levels, QChar decimalMark = u'.');
/// One for each player, with all that the plan knows of the column.
QList<Rating> readRatings(const ImportPlan& plan, qsizetype column);

/// Of the raters who gave one.
Rating meanRating(const QList<Rating>& ratings);

/// For a column of inches: the column that has the feet of the same height.
std::optional<qsizetype> feetBeside(const ImportPlan& plan, qsizetype column);

} // namespace evensides
