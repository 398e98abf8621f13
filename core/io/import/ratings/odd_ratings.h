#pragma once

#include "core/io/import/import_plan.h"

/// Numbers that deserve a second look.
namespace evensides {

/// The values that stand for "no rating", to judge by how far they lie from the rest.
QList<double> likelyCodes(const QList<double>& sorted);

/// Finds slips, and codes for "no rating" such as 999, -99, or 0 among four-figure ratings. Codes become the column's
/// blanks, and both are asked about.
void judgeOddRatings(ImportPlan& plan, qsizetype column, const QList<double>& sorted);

/// Asks about guessed skills that have neither the title nor the scale of a rating, such as a weight or a distance.
void askAboutUnlikelySkills(ImportPlan& plan, const QList<ColumnChoice>& choices);

} // namespace evensides
