#include "core/layout/edge_router.h"
#include "core/layout/geometry.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

constexpr QLineF levelEdge(0, 0, 200, 0);

EdgeRouter routerAmong(NodePoints bystanders) {
    bystanders.insert(bystanders.end(), {levelEdge.p1(), levelEdge.p2()});
    return EdgeRouter(bystanders);
}

/// How near the level edge comes to the point, measured along the curve itself.
double nearestPass(double bow, QPointF point) {
    double nearest = 1e9;
    for (int x = 0; x <= 200; ++x)
        nearest = std::min(nearest, lengthOf(QPointF(x, 4 * bow * (x / 200.0) * (1 - x / 200.0)) - point));
    return nearest;
}

TEST(EdgeRouter, AnEdgeWithNobodyInItsWayKeepsItsCourse) {
    const EdgeRouter router = routerAmong({{100, 40}, {230, 0}, {-30, 0}});
    EXPECT_EQ(router.bow(levelEdge, 0), 0);
    EXPECT_EQ(router.bow(levelEdge, -9), -9);
}

TEST(EdgeRouter, AnEdgeClearsAPlayerAnywhereBetweenItsEnds) {
    for (int x = 25; x <= 175; x += 25)
        EXPECT_GT(nearestPass(routerAmong({{1.0 * x, 0}}).bow(levelEdge, 0), {1.0 * x, 0}), nodeRadius) << x;
}

TEST(EdgeRouter, AnEdgeTakesTheShorterWayRound) {
    EXPECT_LT(routerAmong({{100, 4}}).bow(levelEdge, 0), 0);
    EXPECT_GT(routerAmong({{100, -4}}).bow(levelEdge, 0), 0);
}

TEST(EdgeRouter, AnEdgeDoesNotDodgeOnePlayerIntoAnother) {
    const double bow = routerAmong({{100, 4}, {80, -16}}).bow(levelEdge, 0);
    EXPECT_GT(nearestPass(bow, {100, 4}), nodeRadius);
    EXPECT_GT(nearestPass(bow, {80, -16}), nodeRadius);
}

TEST(EdgeRouter, TwoEdgesOfOnePairStayApartOnTheirWayRound) {
    const EdgeRouter router = routerAmong({{100, -4}});
    const double first = router.bow(levelEdge, 0);
    EXPECT_GT(std::abs(router.bow(levelEdge, EdgeRouter::laneWidth, {first}) - first), 8);
}

} // namespace
} // namespace evensides::test
