#pragma once

#include "core/layout/force_layout.h"

namespace evensides {

/// The height at the top of a frame that is left for its title.
constexpr double frameTitleHeight = 22;

struct GroupLayout {
    NodePoints points;
    /// One for each group, around its nodes with their labels below them.
    std::vector<QRectF> frames;
};

/// Each group's nodes in rows inside a frame, and the frames side by side. Within a frame, nodes trade places to keep
/// the edges short. Every node must be in exactly one group.
GroupLayout groupLayout(const LayoutGraph& graph, const std::vector<std::vector<int>>& groups,
                        const LayoutOptions& options = {}, const StopSignal& stop = {});

} // namespace evensides
