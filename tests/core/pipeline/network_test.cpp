#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/search/tie_break.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

TEST(NetworkInARun, CostsNoEvennessNoRequestAndNoProof) {
    for (const std::uint32_t seed : {1, 2, 3}) {
        Project project = test::madeUpLeague({.players = 16, .teams = 4, .skills = 1, .requests = 0.6, .seed = seed});
        const FormResult with = formTeams({.project = project});
        project.settings.embedding = EmbeddingKind::None;
        const FormResult without = formTeams({.project = project});
        ASSERT_TRUE(with.embedding);
        EXPECT_EQ(with.verdict.status, without.verdict.status);
        EXPECT_EQ(with.verdict.objective, without.verdict.objective);
        EXPECT_NEAR(with.assessment.metrics.skillGap, without.assessment.metrics.skillGap, 1e-12);
        EXPECT_EQ(with.assessment.metrics.requestsGranted, without.assessment.metrics.requestsGranted);
    }
}

TEST(NetworkInARun, ASecondPressWithTheSameNetworkGivesTheSameTeams) {
    for (const Method method : {Method::Hybrid, Method::Paper}) {
        Project project = test::madeUpLeague({.players = 70, .teams = 7, .requests = 1.4, .wholeRatings = false});
        project.settings.method = method;
        const FormResult first = formTeams({.project = project, .effort = 0.02});
        const FormResult second = formTeams({.project = project, .embedding = first.embedding, .effort = 0.02});
        EXPECT_EQ(first.lineup.places, second.lineup.places);
    }
}

TEST(NetworkInARun, WhereItEstimatesBlanksTheTeamsRestOnItsEstimatesOnAnyNumberOfThreads) {
    // Circles of six friends, all of one level, in each of which one has no rating.
    QList<QList<Rating>> ratings;
    for (int row = 0; row < 72; ++row)
        ratings.append(QList<Rating>{row % 6 == 5 ? Rating() : Rating(10 + row / 6 * 7)});
    Project project = test::projectWithRatings(ratings, 6);
    const auto id = [&](int row) { return project.roster.players[row].id; };
    for (int row = 0; row < 72; ++row) {
        for (const int step : {1, 2})
            setLink(project.roster, {id(row), id(row / 6 * 6 + (row + step) % 6)});
    }
    const FormResult result = formTeams({.project = project, .effort = 0.02});
    EXPECT_GT(result.profile.strength[71], result.profile.strength[5] + 20);
    EXPECT_NEAR(priceLineup(project, result.profile, result.lineup).value(), result.verdict.objective, 1e-9);
    EXPECT_EQ(formTeams({.project = project, .threads = 1, .effort = 0.02}).lineup.places, result.lineup.places);
}

/// P1 and P3 are on the first team, P2 and P4 on the second. P1 and P2 are rated alike, and P1 is in P4's circle.
class TieBreak : public testing::Test {
protected:
    TieBreak() {
        project.lineup = test::dealtLineup(project.roster, 2);
        profile.networkStrength = profile.strength;
        profile.circles = {{0, 3, 1.0}};
    }

    bool firstTwoSwap() const {
        const solve::Problem problem = solve::buildProblem(project, profile);
        const solve::Assignment before = solve::toAssignment(problem, project.lineup, profile);
        return solve::breakTies(problem, before, project, profile) != before;
    }
    PlayerId p(int number) const { return project.roster.players[number - 1].id; }

    Project project = test::projectWithRatings({{50}, {50}, {20}, {30}}, 2);
    Profile profile = buildProfile(project.roster, project.settings);
};

TEST_F(TieBreak, OfTwoEqualPlayersOneJoinsTheirCircle) {
    EXPECT_TRUE(firstTwoSwap());
}

TEST_F(TieBreak, WithoutCirclesTheyLevelTheNetworkStrength) {
    profile.circles.clear();
    EXPECT_FALSE(firstTwoSwap());
    profile.networkStrength = {55, 45, 25, 25};
    EXPECT_TRUE(firstTwoSwap());
}

TEST_F(TieBreak, NoRequestIsLostEvenWhereRequestsWeighNothing) {
    project.settings.chemistry = 0;
    profile.networkStrength = {55, 45, 25, 25};
    setLink(project.roster, {p(3), p(1)});
    EXPECT_FALSE(firstTwoSwap());
}

TEST_F(TieBreak, NoRuleIsBroken) {
    addRule(project, Apart{{p(2), p(3)}});
    EXPECT_FALSE(firstTwoSwap());
}

} // namespace
} // namespace evensides
