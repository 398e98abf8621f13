#include "tests/ui/charts/chart_probe.h"
#include "tests/ui/charts/made_up_comparison.h"
#include "ui/charts/comparison_charts.h"

namespace evensides {
namespace {

TEST(ComparisonCharts, HeatmapsShareTheScaleOfTheWorstRun) {
    const Comparison comparison = test::madeUpComparison();
    HeatScale worst;
    worst.cover(heatColumns(comparison.profile, comparison.runs[2].figures));
    EXPECT_GT(worst.reach, HeatScale().reach);
    EXPECT_EQ(sharedHeatScale(comparison).reach, worst.reach);
}

TEST(ComparisonCharts, AHeatmapGivesTheGapBetweenTheAveragesAsItShowsThem) {
    const Comparison comparison = test::madeUpComparison();
    const QList<ComparisonCard> cards = comparisonCards(comparison);
    EXPECT_THAT(
        test::paintedTexts(*cardHeatmap(comparison, cards[1], {})),
        testing::IsSupersetOf({"Alpha 0 · 0.25", "33.3", "36.7", "Skill gap 3.4. The less colour, the more even."}));
    EXPECT_EQ(cardHeatmap(comparison, cards.last(), {})->description(), "No teams yet");
}

TEST(ComparisonCharts, AMeasureNamesItsBestRunsInItsOwnDirection) {
    const Comparison comparison = test::madeUpComparison();
    Measure granted{.title = "Granted", .better = Better::Higher, .isCount = true, .values = {7, 7, 3, std::nullopt}};
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "Higher is better. Best: Alpha 0 and 0.25.");
    granted.better = Better::Lower;
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "Lower is better. Best: Alpha 0.5.");
    granted.values[2] = 7;
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "The same in every run.");
    granted.values.fill(std::nullopt);
    EXPECT_EQ(measureChart(comparison, granted)->description(), "No run has teams yet.");
}

TEST(ComparisonCharts, AMeasureHasALineForThePresentTeams) {
    const Comparison comparison = test::madeUpComparison();
    EXPECT_THAT(test::paintedTexts(*measureChart(comparison, comparison.aims.first())),
                testing::Contains("Present teams: 10.0"));
}

TEST(ComparisonCharts, TheTradeOffHasAPointForEachCard) {
    EXPECT_THAT(test::paintedTexts(*tradeOffChart(test::madeUpComparison(), 2)),
                testing::IsSupersetOf({"0 · 0.25", "0.5", "Present teams", "Skill gap (lower is better)",
                                       "Typical distance (lower is better)"}));
}

} // namespace
} // namespace evensides
