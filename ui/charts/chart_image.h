#pragma once

#include "ui/charts/chart.h"

#include <QImage>

/// Charts as pictures, always dark on white. A picture grows taller than `size` if the chart needs it.
namespace evensides {

/// With two pixels to the unit, to stay sharp on slides and in print.
QImage chartImage(const Chart& chart, QSize size);
QByteArray chartSvg(const Chart& chart, QSize size);

/// SVG if the path ends in ".svg", otherwise PNG. Throws WriteError and leaves an earlier file as it was.
void saveChart(const Chart& chart, QSize size, const QString& path);

} // namespace evensides
