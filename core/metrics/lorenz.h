#pragma once

#include "core/embed/profile.h"

#include <QPointF>

namespace evensides {

/// From (0, 0) to (1, 1): the weakest share x of the players holds the share y of the strength. Twice the area between
/// this curve and the diagonal is the Gini coefficient. The diagonal itself where there is no strength to share.
QList<QPointF> lorenzCurve(std::vector<double> strengths);

/// Of these players' strengths; those who sit out are skipped.
QList<QPointF> lorenzCurve(const Profile& profile, const QList<PlayerId>& members);

} // namespace evensides
