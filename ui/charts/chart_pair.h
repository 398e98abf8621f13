#pragma once

#include "ui/charts/chart.h"

namespace evensides {

/// Two charts under one caption: side by side where each gets `leastWidth`, and otherwise one above the other.
ChartPtr chartPair(const Caption& caption, const ChartPtr& first, const ChartPtr& second, double leastWidth);

} // namespace evensides
