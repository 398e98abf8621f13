#pragma once

#include "core/layout/layout_graph.h"
#include "core/support/random.h"
#include "core/support/stop_signal.h"

namespace evensides {

/// What one sweep of `polishComponent` costs, in pairs looked at; 0 for a component that is too large for it.
double polishWork(const LayoutGraph& graph);

/// Anneals a small component's drawing towards what forces cannot see: no edge through a label or a dot, few
/// crossings, and a small bounding box. `nodeBox`es that were apart stay apart.
void polishComponent(const LayoutGraph& graph, NodePoints& points, int sweeps, Random& random, const StopSignal& stop);

} // namespace evensides
