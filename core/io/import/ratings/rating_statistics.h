#pragma once

#include "core/roster/roster.h"

/// For columns of ratings that have the same rows, with blanks.
namespace evensides {

struct Correlation {
    /// Pearson's; 0 if either column has one value only.
    double r = 0;
    /// That have both ratings.
    int rows = 0;
};
Correlation correlate(const QList<Rating>& a, const QList<Rating>& b);

/// In standard deviations from the mean; all blank if the ratings are equal.
QList<Rating> standardScores(const QList<Rating>& ratings);
/// Row by row, over the columns that have a rating there.
QList<Rating> rowMeans(const QList<QList<Rating>>& columns);

} // namespace evensides
