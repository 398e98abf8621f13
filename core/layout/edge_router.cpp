#include "core/layout/edge_router.h"

#include "core/layout/geometry.h"

#include <algorithm>
#include <limits>

namespace evensides {
namespace {

/// From an edge to the centre of a dot.
constexpr double dotClearance = nodeRadius + 4;
/// A short edge with a wide bow would be a loop.
constexpr double widestBowPerLength = 0.45;
constexpr double bowStep = 1.5;

/// A dot, seen from a line: how far along it from 0 to 1, and how far to its side.
struct Bystander {
    double share = 0;
    double aside = 0;
};

bool isGrazed(Bystander dot, double bow, double length) {
    const double apart = 4 * bow * dot.share * (1 - dot.share) - dot.aside;
    const double slope = 4 * bow * (1 - 2 * dot.share) / length;
    // The distance to the parabola's tangent.
    return apart * apart < dotClearance * dotClearance * (1 + slope * slope);
}

} // namespace

EdgeRouter::EdgeRouter(NodePoints points) : m_points(std::move(points)) {
    std::ranges::sort(m_points, {}, &QPointF::x);
}

double EdgeRouter::bow(const QLineF& line, double wished, const std::vector<double>& taken) const {
    const QPointF along = line.p2() - line.p1();
    const double length = std::max(lengthOf(along), 1e-9);
    const double detour = std::min(widestDetour, widestBowPerLength * length);
    const double reach = std::abs(wished) + detour + 2 * dotClearance;

    std::vector<Bystander> dots;
    for (auto point = std::ranges::lower_bound(m_points, std::min(line.x1(), line.x2()) - reach, {}, &QPointF::x);
         point != m_points.end() && point->x() <= std::max(line.x1(), line.x2()) + reach; ++point) {
        const Bystander dot{QPointF::dotProduct(*point - line.p1(), along) / (length * length),
                            sideOf(line, *point) / length};
        if (dot.share > 0 && dot.share < 1 && std::abs(dot.aside) < reach && *point != line.p2())
            dots.push_back(dot);
    }

    double best = wished;
    auto fewest = std::numeric_limits<std::ptrdiff_t>::max();
    for (int step = 0; step * bowStep <= detour && fewest > 0; ++step) {
        for (const double candidate : {wished + step * bowStep, wished - step * bowStep}) {
            if (std::ranges::any_of(taken, [&](double other) { return std::abs(candidate - other) < laneWidth - 0.1; }))
                continue;
            const auto grazed =
                std::ranges::count_if(dots, [&](Bystander dot) { return isGrazed(dot, candidate, length); });
            if (grazed < fewest) {
                fewest = grazed;
                best = candidate;
            }
        }
    }
    return best;
}

} // namespace evensides
