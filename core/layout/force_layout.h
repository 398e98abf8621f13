#pragma once

#include "core/layout/layout_graph.h"
#include "core/support/stop_signal.h"

#include <cstdint>
#include <optional>

namespace evensides {

struct LayoutOptions {
    /// Width over height of the view that the drawing should fill.
    double aspect = 1.38;
    std::uint32_t seed = 1;
};

/// Lays out each component by forces and packs them, with the lone nodes in rows at the end. No two `nodeBox`es
/// overlap. Takes about n log n, gives the same drawing for the same input, and gives nothing if it is stopped.
std::optional<NodePoints> forceLayout(const LayoutGraph& graph, const LayoutOptions& options = {},
                                      const StopSignal& stop = {});

/// Completes a drawing without disturbing it: nodes with a `fixed` point stay there, and each of the others takes a
/// free spot near its `wanted` point.
NodePoints fitAround(const LayoutGraph& graph, const std::vector<std::optional<QPointF>>& fixed, NodePoints wanted);

} // namespace evensides
