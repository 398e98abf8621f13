#pragma once

#include "core/embed/embedding_view.h"
#include "ui/charts/chart.h"

namespace evensides {

/// Each head's loss, step by step.
ChartPtr trainingChart(const EmbeddingView& view);

} // namespace evensides
