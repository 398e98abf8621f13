#pragma once

#include "core/layout/layout_graph.h"
#include "core/support/random.h"
#include "core/support/stop_signal.h"

namespace evensides {

/// Lays out one component: edges are springs, all nodes repel each other, and gravity holds them in an ellipse that is
/// `aspect` times as wide as high. No two `roomyBox`es overlap, unless it is stopped.
NodePoints settleByForces(const LayoutGraph& graph, double aspect, Random& random, const StopSignal& stop);

} // namespace evensides
