#include "tests/ui/charts/chart_probe.h"
#include "tests/ui/charts/made_up_comparison.h"
#include "ui/charts/comparison_charts.h"

namespace evensides {
namespace {

TEST(ComparisonCharts, HeatmapsShareTheScaleOfTheWorstRun) {
    const Comparison comparison = test::madeUpComparison();
    const HeatScale scale = sharedHeatScale(comparison);
    HeatScale worst;
    worst.cover(heatColumns(comparison.profile, comparison.runs[2].figures));
    EXPECT_GT(scale.reach, HeatScale().reach);
    EXPECT_EQ(scale.reach, worst.reach);
    EXPECT_TRUE(
        test::paintedTexts(*runHeatmap(comparison, 0, scale)).contains(formatNumber(scale.reach, 1) + " weaker"));
    EXPECT_EQ(runHeatmap(comparison, 1, scale)->caption().reading, "The same teams as Alpha 0.");
    EXPECT_EQ(runHeatmap(comparison, 3, scale)->description(), "No teams yet");
}

TEST(ComparisonCharts, AMeasureNamesItsBestRunsInItsOwnDirection) {
    Comparison comparison = test::madeUpComparison();
    Measure& granted = comparison.measures[1];
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "Higher is better. Best: Alpha 0 and 0.25.");
    granted.better = Better::Lower;
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "Lower is better. Best: Alpha 0.5.");
    granted.values[2] = 7;
    EXPECT_EQ(measureChart(comparison, granted)->caption().reading, "The same in every run.");
    granted.values.fill(std::nullopt);
    EXPECT_EQ(measureChart(comparison, granted)->description(), "No run has teams yet.");
}

TEST(ComparisonCharts, RunsOnOneSpotShareALabelInTheTradeOff) {
    EXPECT_THAT(
        test::paintedTexts(*tradeOffChart(test::madeUpComparison(), 2)),
        testing::IsSupersetOf({"0 · 0.25", "0.5", "Skill gap (lower is better)", "Granted (higher is better)"}));
}

} // namespace
} // namespace evensides
