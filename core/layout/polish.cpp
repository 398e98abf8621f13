#include "core/layout/polish.h"

#include "core/layout/geometry.h"

#include <limits>
#include <numbers>

namespace evensides {
namespace {

constexpr std::size_t mostPolishedParts = 90;
/// Leaves room for an arrowhead at each end.
constexpr double shortestEdge = 40;
// Costs, against 1 for an edge of `usualEdge` pixels.
constexpr double usualEdge = 70;
constexpr double crossingCost = 2.5;
constexpr double throughDotCost = 5;
constexpr double throughLabelCost = 2;
constexpr double costPerSquarePixel = 1.0 / 2600;

double uglinessOf(const LayoutGraph& graph, const NodePoints& points) {
    const std::vector<bool> above = labelsAbove(graph, points);
    std::vector<QRectF> boxes;
    boxes.reserve(points.size());
    QRectF bounds;
    for (int node = 0; node < graph.size(); ++node) {
        const QRectF box = nodeBox(points[node], graph.labels[node], above[node]).adjusted(-2.5, 0, 2.5, 0);
        if (std::ranges::any_of(boxes, [&](const QRectF& other) { return boxesOverlap(box, other); }))
            return std::numeric_limits<double>::max();
        boxes.push_back(box);
        bounds |= box;
    }
    // The second term keeps a chain from becoming one long line.
    const double longer = std::max(bounds.width(), 1.4 * bounds.height());
    double cost = costPerSquarePixel * (bounds.width() * bounds.height() + 0.15 * longer * longer);
    for (auto edge = graph.edges.begin(); edge != graph.edges.end(); ++edge) {
        const QLineF line(points[edge->first], points[edge->second]);
        const double length = lengthOf(line.p2() - line.p1());
        const double shortfall = std::max(0.0, shortestEdge - length) / 4;
        cost += length * length / (usualEdge * usualEdge) + shortfall * shortfall;
        for (int node = 0; node < graph.size(); ++node) {
            if (!segmentMeetsBox(line, boxes[node].adjusted(0, -5, 0, 5)))
                continue;
            if (segmentMeetsBox(line, labelBox(points[node], graph.labels[node], above[node])))
                cost += throughLabelCost;
            if (node != edge->first && node != edge->second && distanceToSegment(line, points[node]) < nodeRadius + 6)
                cost += throughDotCost;
        }
        for (auto other = graph.edges.begin(); other != edge; ++other)
            cost += segmentsCross(line, {points[other->first], points[other->second]}) ? crossingCost : 0;
    }
    return cost;
}

void disturb(const LayoutGraph& graph, NodePoints& points, double reach, Random& random) {
    const double choice = random.uniform();
    const int node = random.below(graph.size());
    if (choice < 0.08) {
        std::swap(points[node], points[random.below(graph.size())]);
    } else if (choice < 0.3) {
        auto [anchor, moved] = random.pick(graph.edges);
        if (random.chance(0.5))
            std::swap(anchor, moved);
        const double angle = 2 * std::numbers::pi * random.uniform();
        points[moved] =
            points[anchor] + QPointF(std::cos(angle), std::sin(angle)) * shortestEdge * (1 + random.uniform());
    } else if (choice < 0.4) {
        // Level edges look calm, and chance alone would never make one.
        const auto [a, b] = random.pick(graph.edges);
        points[a].setY(points[b].y());
    } else {
        points[node] += QPointF{random.uniform() - 0.5, random.uniform() - 0.5} * reach;
    }
}

} // namespace

double polishWork(const LayoutGraph& graph) {
    const std::size_t parts = graph.labels.size() + graph.edges.size();
    if (graph.edges.empty() || parts > mostPolishedParts)
        return 0;
    // The constant stands for a step's fixed costs.
    return graph.size() * static_cast<double>(parts * parts + 60);
}

void polishComponent(const LayoutGraph& graph, NodePoints& points, int sweeps, Random& random, const StopSignal& stop) {
    double cost = uglinessOf(graph, points);
    NodePoints trial;
    for (int sweep = 0; sweep < sweeps && !stop.raised(); ++sweep) {
        const double progress = static_cast<double>(sweep) / sweeps;
        const double temperature = 0.5 * std::pow(0.01, progress);
        for (int step = 0; step < graph.size(); ++step) {
            trial = points;
            disturb(graph, trial, std::lerp(50, 6, progress), random);
            const double trialCost = uglinessOf(graph, trial);
            if (trialCost < cost + temperature * random.exponential()) {
                points.swap(trial);
                cost = trialCost;
            }
        }
    }
}

} // namespace evensides
