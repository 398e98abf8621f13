#include "core/layout/forces.h"

#include "core/layout/box_grid.h"
#include "core/layout/repulsion.h"

#include <numbers>
#include <tuple>

namespace evensides {
namespace {

// Lengths are in units of one node's room. A repulsion of r / d against a gravity of g d spreads the nodes evenly, at
// g / (pi r) to the unit square however many they are.
constexpr double repulsionStrength = 0.4;
constexpr double nodeDensity = 0.56;
constexpr double gravityStrength = nodeDensity * std::numbers::pi * repulsionStrength;
constexpr double springRest = 0.9;
/// Long edges pull no harder than this in the end, or they would crush the middle of a large graph.
constexpr double strongestPull = 1.5;
constexpr int separationRounds = 60;

NodePoints simulate(const LayoutGraph& graph, double flattening, Random& random, const StopSignal& stop) {
    const int count = graph.size();
    const double radius = std::sqrt(count / (nodeDensity * std::numbers::pi));
    NodePoints points(count);
    for (QPointF& point : points)
        point = QPointF{random.normal(), random.normal()} * (radius / 2);
    std::vector<double> stiffness(count, 1 + gravityStrength);
    for (const auto& [a, b] : graph.edges) {
        ++stiffness[a];
        ++stiffness[b];
    }
    const int steps = std::min(12 * count, count > 4000 ? 120 : 240);
    for (int step = 0; step < steps && !stop.raised(); ++step) {
        const double heat = std::pow(1 - static_cast<double>(step) / steps, 2);
        NodePoints forces = repulsions(points, 0.05);
        for (int node = 0; node < count; ++node) {
            const QPointF inward(-points[node].x() / flattening, -points[node].y() * flattening);
            forces[node] = forces[node] * repulsionStrength + inward * (gravityStrength * (1 - 0.7 * heat));
        }
        for (const auto& [a, b] : graph.edges) {
            const QPointF along = points[b] - points[a];
            const double length = std::max(lengthOf(along), 1e-9);
            const QPointF pull = along * (std::min(length - springRest, strongestPull + heat * radius) / length);
            forces[a] += pull;
            forces[b] -= pull;
        }
        for (int node = 0; node < count; ++node) {
            const QPointF move = forces[node] / stiffness[node];
            points[node] += move * std::min(1.0, (0.03 + heat * radius / 2) / std::max(lengthOf(move), 1e-9));
        }
    }
    return points;
}

/// Pushes each overlapping pair apart the shorter way. False if there was none.
bool pushApart(std::vector<QRectF>& boxes) {
    // Rows as high as a box, each from left to right: a box can meet only its own row and the next.
    double rowHeight = 0;
    double widest = 0;
    for (const QRectF& box : boxes) {
        rowHeight = std::max(rowHeight, box.height());
        widest = std::max(widest, box.width());
    }
    using Filed = std::tuple<double, double, std::size_t>;
    std::vector<Filed> filed;
    filed.reserve(boxes.size());
    for (const QRectF& box : boxes)
        filed.emplace_back(std::floor(box.top() / rowHeight), box.left(), filed.size());
    std::ranges::sort(filed);
    bool pushed = false;
    const auto pushFrom = [&](QRectF& box, auto other, const Filed& end) {
        for (; other != filed.end() && *other < end; ++other) {
            QRectF& second = boxes[std::get<2>(*other)];
            if (!boxesOverlap(box, second))
                continue;
            const QPointF apart = second.center() - box.center();
            const double across = (box.width() + second.width()) / 2 - std::abs(apart.x());
            const double down = (box.height() + second.height()) / 2 - std::abs(apart.y());
            const QPointF push = across < down ? QPointF(std::copysign(0.7 * across + 1, apart.x()), 0)
                                               : QPointF(0, std::copysign(0.7 * down + 1, apart.y()));
            second.translate(push);
            box.translate(-push);
            pushed = true;
        }
    };
    for (auto entry = filed.begin(); entry != filed.end(); ++entry) {
        const auto [row, left, node] = *entry;
        pushFrom(boxes[node], entry + 1, {row, left + widest, 0});
        pushFrom(boxes[node], std::lower_bound(entry, filed.end(), Filed{row + 1, left - widest, 0}),
                 {row + 1, left + widest, 0});
    }
    return pushed;
}

} // namespace

NodePoints settleByForces(const LayoutGraph& graph, double aspect, Random& random, const StopSignal& stop) {
    QSizeF room(0, 0);
    for (const QSizeF label : graph.labels)
        room += roomyBox({}, label).size() / graph.size();
    NodePoints points = simulate(graph, std::sqrt(aspect * room.height() / room.width()), random, stop);

    std::vector<QRectF> boxes;
    boxes.reserve(points.size());
    for (int node = 0; node < graph.size(); ++node)
        boxes.push_back(
            roomyBox({points[node].x() * room.width(), points[node].y() * room.height()}, graph.labels[node]));
    for (int round = 0; round < separationRounds && !stop.raised() && pushApart(boxes); ++round) {
    }
    // Whoever is still in a crush goes to a free spot nearby, after all the others have their places.
    BoxGrid taken;
    std::vector<int> crushed;
    for (int node = 0; node < graph.size() && !stop.raised(); ++node) {
        points[node] = boxes[node].center();
        if (taken.isFree(boxes[node]))
            taken.add(boxes[node]);
        else
            crushed.push_back(node);
    }
    for (const int node : crushed) {
        const QPointF shift = stop.raised() ? QPointF() : taken.shiftToFreeSpot(boxes[node]);
        points[node] += shift;
        taken.add(boxes[node].translated(shift));
    }
    return points;
}

} // namespace evensides
