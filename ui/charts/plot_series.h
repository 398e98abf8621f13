#pragma once

#include "ui/charts/plot.h"

namespace evensides {

/// Paints the grid and the series so that the axes' ends meet the edges of `area`, a square for a polar plot. This is
/// the only use of Qt Charts. It paints no words, since it would read them as HTML and cut them down to "...".
void paintSeries(QPainter& painter, const Plot& plot, const QRectF& area, const Look& look);

} // namespace evensides
