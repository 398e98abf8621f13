#pragma once

#include <QList>

namespace evensides {

struct Mark {
    /// From 0.
    qsizetype rater = 0;
    double value = 0;
};

/// Fits mark = player + rater by least squares to each player's marks, and returns the raters' terms: above 0 for a
/// kind one. Raters can be compared only through players that they share, so the terms of each such circle sum to 0.
QList<double> raterEffects(const QList<QList<Mark>>& marksByPlayer, qsizetype raters);

/// For each rater, the lowest number in its circle.
QList<qsizetype> raterCircles(const QList<QList<Mark>>& marksByPlayer, qsizetype raters);

} // namespace evensides
