#include "core/layout/force_layout.h"

#include "core/layout/box_grid.h"
#include "core/layout/forces.h"
#include "core/layout/packing.h"
#include "core/layout/polish.h"

namespace evensides {
namespace {

/// Shared by all components, so that a large roster is polished less and takes no longer.
constexpr double polishBudget = 4e7;
constexpr double mostSweeps = 900;
constexpr QSizeF componentGap(14, 8);
constexpr QSizeF loneNodeGap(4, 5);

} // namespace

std::optional<NodePoints> forceLayout(const LayoutGraph& graph, const LayoutOptions& options, const StopSignal& stop) {
    const std::vector<GraphComponent> components = graphComponents(graph);
    double work = 1;
    for (const GraphComponent& component : components)
        work += polishWork(component.graph);
    const int sweeps = static_cast<int>(std::min(mostSweeps, polishBudget / work));

    NodePoints points(graph.size());
    std::vector<const GraphComponent*> linked;
    std::vector<QSizeF> blocks;
    std::vector<int> lone;
    QSizeF tile(0, 0);
    for (const GraphComponent& component : components) {
        if (component.nodes.size() == 1) {
            lone.push_back(component.nodes.front());
            tile = tile.expandedTo(nodeBox({}, graph.labels[lone.back()], false).size() + loneNodeGap);
            continue;
        }
        // A stream of its own, so that a change elsewhere does not reshape this component.
        Random random(options.seed, component.nodes.size());
        NodePoints own = settleByForces(component.graph, options.aspect, random, stop);
        if (polishWork(component.graph) > 0)
            polishComponent(component.graph, own, sweeps, random, stop);
        if (stop.raised())
            return {};
        const QRectF bounds = drawingBounds(component.graph, own);
        for (std::size_t node = 0; node < own.size(); ++node)
            points[component.nodes[node]] = own[node] - bounds.topLeft();
        linked.push_back(&component);
        blocks.push_back(bounds.size() + componentGap);
    }

    const Packing packing = packBlocks(blocks, tile, static_cast<int>(lone.size()), options.aspect);
    for (std::size_t block = 0; block < linked.size(); ++block) {
        for (const int node : linked[block]->nodes)
            points[node] += packing.blocks[block];
    }
    for (std::size_t place = 0; place < lone.size(); ++place)
        points[lone[place]] = packing.tiles[place] + QPointF(tile.width() / 2, nodeRadius);
    return points;
}

NodePoints fitAround(const LayoutGraph& graph, const std::vector<std::optional<QPointF>>& fixed, NodePoints wanted) {
    for (int node = 0; node < graph.size(); ++node)
        wanted[node] = fixed[node].value_or(wanted[node]);
    const std::vector<bool> above = labelsAbove(graph, wanted);
    const auto boxOf = [&](int node) { return nodeBox(wanted[node], graph.labels[node], above[node]); };
    BoxGrid taken;
    for (int node = 0; node < graph.size(); ++node) {
        if (fixed[node])
            taken.add(boxOf(node));
    }
    for (int node = 0; node < graph.size(); ++node) {
        if (fixed[node])
            continue;
        if (!taken.isFree(boxOf(node)))
            wanted[node] += taken.shiftToFreeSpot(roomyBox(wanted[node], graph.labels[node]));
        taken.add(boxOf(node));
    }
    return wanted;
}

} // namespace evensides
