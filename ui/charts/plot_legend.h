#pragma once

#include "ui/charts/plot.h"

namespace evensides {

/// The named series in rows that wrap at this width; 0 if none has a name.
double legendHeight(const Plot& plot, double width, const Look& look);
void paintLegend(QPainter& painter, const Plot& plot, const QRectF& area, const Look& look);

} // namespace evensides
