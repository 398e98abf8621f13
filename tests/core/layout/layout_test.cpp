#include "core/layout/geometry.h"
#include "core/layout/group_layout.h"
#include "core/layout/label_placement.h"
#include "core/layout/repulsion.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

LayoutGraph leagueGraph(int players, double requests) {
    const Roster roster = madeUpLeague({.players = players, .skills = 0, .requests = requests}).roster;
    LayoutGraph graph;
    for (const Player& player : roster.players)
        graph.labels.emplace_back(20 + 2 * player.name.size(), 14);
    for (const Link& link : roster.links)
        graph.edges.emplace_back(*roster.indexOf(link.from), *roster.indexOf(link.to));
    return graph;
}

int overlaps(const LayoutGraph& graph, const NodePoints& points, const std::vector<bool>& above) {
    int count = 0;
    for (int a = 0; a < graph.size(); ++a) {
        for (int b = 0; b < a; ++b) {
            count += boxesOverlap(nodeBox(points[a], graph.labels[a], above[a]),
                                  nodeBox(points[b], graph.labels[b], above[b]));
        }
    }
    return count;
}

TEST(ForceLayout, KeepsLabelsApartAndFriendsClose) {
    for (const double requests : {0.5, 2.5}) {
        const LayoutGraph graph = leagueGraph(requests < 1 ? 110 : 400, requests);
        const NodePoints points = forceLayout(graph).value();
        EXPECT_EQ(overlaps(graph, points, labelsAbove(graph, points)), 0);
        std::vector<double> lengths;
        for (const auto& [a, b] : graph.edges)
            lengths.push_back(lengthOf(points[a] - points[b]));
        std::ranges::sort(lengths);
        EXPECT_LT(lengths[lengths.size() / 2], 110);
        const QRectF bounds = drawingBounds(graph, points);
        EXPECT_LT(bounds.width() * bounds.height() / graph.size(), requests < 1 ? 3500 : 8000);
    }
}

TEST(ForceLayout, HandlesNoNodesOneNodeAStarAndAClique) {
    EXPECT_TRUE(forceLayout({}).value().empty());
    EXPECT_EQ(forceLayout({{QSizeF(30, 14)}, {{0, 0}}}).value().size(), 1U);
    for (const int hubs : {1, 60}) {
        LayoutGraph graph{std::vector(60, QSizeF(50, 14))};
        for (int a = 0; a < hubs; ++a) {
            for (int b = 0; b < graph.size(); ++b)
                graph.edges.emplace_back(a, b);
        }
        const NodePoints points = forceLayout(graph).value();
        EXPECT_EQ(overlaps(graph, points, labelsAbove(graph, points)), 0);
    }
}

TEST(ForceLayout, RepeatsForASeedAndStopsWhenAsked) {
    const LayoutGraph graph = leagueGraph(20, 0.6);
    EXPECT_EQ(forceLayout(graph), forceLayout(graph));
    EXPECT_NE(forceLayout(graph), forceLayout(graph, {.seed = 2}));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_FALSE(forceLayout(graph, {}, StopSignal(stop.get_token())));
}

TEST(ForceLayout, FitsNewNodesAroundFixedOnes) {
    const LayoutGraph graph{std::vector(5, QSizeF(50, 14))};
    const NodePoints points =
        fitAround(graph, {std::nullopt, QPointF(5, 5), std::nullopt, QPointF(70, 0), std::nullopt}, NodePoints(5));
    EXPECT_EQ(points[1], QPointF(5, 5));
    EXPECT_EQ(points[3], QPointF(70, 0));
    EXPECT_EQ(overlaps(graph, points, std::vector(5, false)), 0);
}

TEST(Repulsion, IsCloseToTheExactSum) {
    NodePoints points;
    for (int i = 0; i < 500; ++i)
        points.emplace_back(i * 37 % 101, i * 53 % 89);
    const NodePoints forces = repulsions(points, 0.05);
    double error = 0;
    double size = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
        QPointF exact;
        for (const QPointF other : points)
            exact += (points[i] - other) / (std::pow(lengthOf(points[i] - other), 2) + 0.05);
        error += lengthOf(forces[i] - exact);
        size += lengthOf(exact);
    }
    EXPECT_LT(error, 0.05 * size);
}

TEST(GroupLayout, PutsEachNodeInsideItsOwnFrame) {
    const LayoutGraph graph = leagueGraph(50, 1);
    std::vector<std::vector<int>> groups(5);
    for (int node = 0; node < graph.size(); ++node)
        groups[node * node % 5].push_back(node);
    const GroupLayout layout = groupLayout(graph, groups);
    EXPECT_EQ(overlaps(graph, layout.points, std::vector(50, false)), 0);
    for (int node = 0; node < graph.size(); ++node) {
        const QRectF box = nodeBox(layout.points[node], graph.labels[node], false);
        for (int group = 0; group < 5; ++group)
            EXPECT_EQ(layout.frames[group].contains(box), group == node * node % 5);
    }
}

TEST(Labels, TakeAnotherSideOrStayAwayInACrowd) {
    const std::vector<QRectF> boxes = placeLabels(std::vector(5, LabelWish{{0, 0}, 8, {40, 14}}));
    EXPECT_EQ(boxes[0], QRectF(-20, 8, 40, 14));
    EXPECT_EQ(boxes[1], QRectF(-20, -22, 40, 14));
    EXPECT_EQ(boxes[2], QRectF(9, -7, 40, 14));
    EXPECT_TRUE(boxes[4].isNull());
}

TEST(Labels, ShortNamesStillTellPlayersApart) {
    EXPECT_EQ(shortNames({"Ada Corwick", "Ada Cullen", "Bo van Dorn", "Player 123", "Cy", "", "Di Lane", "Di Lane"}),
              (QStringList{"Ada Co.", "Ada Cu.", "Bo D.", "Player 123", "Cy", "", "Di Lane", "Di Lane"}));
}

} // namespace
} // namespace evensides::test
