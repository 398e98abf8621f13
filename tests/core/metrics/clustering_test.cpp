#include "core/metrics/clustering.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

namespace evensides {
namespace {

Clustering clusteringOfDealt(const Project& project, int teams) {
    return measureClustering(buildProfile(project.roster, project.settings), test::dealtLineup(project.roster, teams));
}

TEST(Clustering, MatchesAHandCalculation) {
    // The corners of a 4 by 3 rectangle; each team is a short side.
    const Clustering result = clusteringOfDealt(test::projectWithRatings({{0, 0}, {4, 0}, {0, 3}, {4, 3}}, 2), 2);
    EXPECT_DOUBLE_EQ(result.wcss, 4 * 1.5 * 1.5);
    EXPECT_DOUBLE_EQ(result.totalSquares, 4 * 2.5 * 2.5);
    EXPECT_DOUBLE_EQ(result.silhouette.value(), (4.5 - 3) / 4.5);
    EXPECT_DOUBLE_EQ(result.daviesBouldin.value(), (1.5 + 1.5) / 4);
    EXPECT_FALSE(result.sampled);
}

TEST(Clustering, UsesTheNearestOtherTeamAndScoresALonePlayerZero) {
    // The teams are {0, 2}, {5} and {20}.
    const Clustering result = clusteringOfDealt(test::projectWithRatings({{0}, {5}, {20}, {2}}, 3), 3);
    EXPECT_DOUBLE_EQ(result.silhouette.value(), (3.0 / 5 + 1.0 / 3) / 4);
    EXPECT_DOUBLE_EQ(result.daviesBouldin.value(), (1.0 / 4 + 1.0 / 4 + 1.0 / 19) / 3);
}

TEST(Clustering, LeavesUndefinedFiguresEmpty) {
    const Project twins = test::projectWithRatings({{1}, {1}, {5}, {5}}, 2);
    EXPECT_EQ(clusteringOfDealt(twins, 2).daviesBouldin, std::nullopt);
    EXPECT_DOUBLE_EQ(clusteringOfDealt(twins, 2).silhouette.value(), -0.5);
    EXPECT_EQ(clusteringOfDealt(twins, 1).silhouette, std::nullopt);
    EXPECT_EQ(measureClustering({}, {}).wcss, 0);
}

TEST(Clustering, SamplesALargeRoster) {
    QList<QList<Rating>> rows;
    for (int i = 0; i < 3000; ++i)
        rows.append(QList<Rating>{i % 2 == 0 ? 10.0 : 90.0});
    const Clustering result = clusteringOfDealt(test::projectWithRatings(rows, 2), 2);
    EXPECT_TRUE(result.sampled);
    EXPECT_DOUBLE_EQ(result.silhouette.value(), 1);
}

} // namespace
} // namespace evensides
