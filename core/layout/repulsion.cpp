#include "core/layout/repulsion.h"

#include <algorithm>
#include <span>

namespace evensides {
namespace {

/// A cell counts as one body from where its size is less than this share of the distance.
constexpr double openingAngle = 0.9;
constexpr std::size_t bodiesPerLeaf = 6;

struct Body {
    QPointF point;
    std::size_t node = 0;
};

/// Cells are stored depth first: a cell's first child follows it, and `after` is the first cell that is not below it.
struct TreeCell {
    QPointF centre;
    double farSquared = 0;
    std::span<Body> bodies;
    std::size_t after = 0;
};

void addCells(std::vector<TreeCell>& cells, std::span<Body> bodies) {
    QPointF sum;
    QPointF low = bodies.front().point;
    QPointF high = low;
    for (const Body& body : bodies) {
        sum += body.point;
        low = {std::min(low.x(), body.point.x()), std::min(low.y(), body.point.y())};
        high = {std::max(high.x(), body.point.x()), std::max(high.y(), body.point.y())};
    }
    const QPointF extent = high - low;
    const double distant = std::max(extent.x(), extent.y()) / openingAngle;
    const std::size_t own = cells.size();
    cells.push_back({sum / static_cast<double>(bodies.size()), distant * distant, bodies});
    if (bodies.size() > bodiesPerLeaf) {
        // Halving by count, across the longer side, bounds the depth even where points coincide.
        const QPointF axis = extent.x() > extent.y() ? QPointF(1, 0) : QPointF(0, 1);
        const std::size_t half = bodies.size() / 2;
        std::ranges::nth_element(bodies, bodies.begin() + static_cast<std::ptrdiff_t>(half), {},
                                 [&](const Body& body) { return QPointF::dotProduct(body.point, axis); });
        addCells(cells, bodies.first(half));
        addCells(cells, bodies.subspan(half));
    }
    cells[own].after = cells.size();
}

} // namespace

NodePoints repulsions(const NodePoints& points, double softening) {
    std::vector<Body> bodies;
    for (const QPointF point : points)
        bodies.push_back({point, bodies.size()});
    std::vector<TreeCell> cells;
    if (!bodies.empty())
        addCells(cells, bodies);

    NodePoints forces(points.size());
    for (const Body& body : bodies) {
        QPointF force;
        for (std::size_t next = 0; next < cells.size();) {
            const TreeCell& cell = cells[next++];
            const QPointF away = body.point - cell.centre;
            const double squared = QPointF::dotProduct(away, away);
            if (squared > cell.farSquared) {
                force += away * (static_cast<double>(cell.bodies.size()) / (squared + softening));
                next = cell.after;
            } else if (cell.after == next) {
                for (const Body& other : cell.bodies) {
                    const QPointF apart = body.point - other.point;
                    force += apart * (1 / (QPointF::dotProduct(apart, apart) + softening));
                }
            }
        }
        forces[body.node] = force;
    }
    return forces;
}

} // namespace evensides
