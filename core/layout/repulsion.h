#pragma once

#include "core/layout/layout_graph.h"

namespace evensides {

/// For each point p, the sum over the others q of (p - q) / (|p - q|^2 + softening). Approximated by Barnes and Hut's
/// tree, in n log n.
NodePoints repulsions(const NodePoints& points, double softening);

} // namespace evensides
