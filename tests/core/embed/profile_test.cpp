#include "core/embed/principal_components.h"
#include "core/embed/profile.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::ElementsAre;

auto closeTo(const std::vector<double>& values, double tolerance = 1e-9) {
    return testing::Pointwise(testing::DoubleNear(tolerance), values);
}

Profile profileOf(const Project& project) {
    return buildProfile(project.roster, project.settings);
}

TEST(Profile, SkillsOnOneScaleCountAsTypedAndByTheirWeights) {
    Project project = test::projectWithRatings({{10, 40}, {30, 20}}, 2);
    project.settings.weights[project.roster.skills[1].id] = 3;
    const Profile profile = profileOf(project);
    EXPECT_THAT(profile.skills, ElementsAre(ElementsAre(10, 30), ElementsAre(40, 20)));
    EXPECT_THAT(profile.weights, ElementsAre(0.25, 0.75));
    EXPECT_THAT(profile.strength, ElementsAre(32.5, 22.5));
    EXPECT_TRUE(profile.networkStrength.empty());
}

TEST(Profile, DifferentScalesAreMappedAndLowerIsBetterIsMirrored) {
    Project project = test::projectWithRatings({{2, 12, -5}, {5, 18, 15}}, 2);
    project.roster.skills[0].scale = {1, 5};
    project.roster.skills[1].scale = {10, 20, true};
    project.roster.skills[2].scale = {-5, 5};
    const Profile profile = profileOf(project);
    EXPECT_THAT(profile.skills, ElementsAre(closeTo({25, 100}), closeTo({80, 20}), closeTo({0, 100})));
    EXPECT_THAT(profile.ratings[1], ElementsAre(12, 18));
    EXPECT_EQ(profile.scale, (Scale{0, 100}));
}

TEST(Profile, NormsAreThoseOfThePapersListing) {
    Project project =
        test::projectWithRatings({{.8, .7, .9, .85, .7}, {.6, .9, .8, .75, .7}, {.7, .65, .85, .8, .75}}, 1);
    project.settings.reduction = Reduction::L2;
    EXPECT_THAT(profileOf(project).strength, closeTo({1.77552809, 1.69189243, 1.68448805}, 1e-8));
}

TEST(Profile, PaperDefaultsToTheWeightedNorm) {
    Project project = test::projectWithRatings({{2, 4}}, 1);
    project.settings.method = Method::Paper;
    project.settings.weights[project.roster.skills[0].id] = 3;
    EXPECT_THAT(profileOf(project).strength, closeTo({std::sqrt(0.75 * 4 + 0.25 * 16)}));
}

TEST(Profile, FirstComponentRisesWithTheMeanOverItsRange) {
    // The skills are uncorrelated and the first varies most, so it is the component; the means run from 10 to 32.
    Project project = test::projectWithRatings({{10, 10}, {10, 14}, {50, 10}, {50, 14}, {30, 12}}, 1);
    project.settings.reduction = Reduction::Pca;
    EXPECT_THAT(profileOf(project).strength, closeTo({10, 10, 32, 32, 21}));
}

TEST(Profile, BlankFollowsThePlayersOtherSkillsOrElseTheMean) {
    QList<QList<Rating>> rows{{90, {}}, {{}, {}}};
    for (int i = 0; i <= 80; ++i)
        rows.append({10.0 + i, 90.0 - i});
    Project project = test::projectWithRatings(rows, 2);
    project.roster.skills[1].scale.lowerIsBetter = true;
    const Profile profile = profileOf(project);
    EXPECT_NEAR(profile.ratings[1][0], 10, 4);
    EXPECT_NEAR(profile.skills[1][0], 90, 4);
    EXPECT_NEAR(profile.ratings[1][1], 50, 1e-9);
    EXPECT_FALSE(profile.unrated[0]);
    EXPECT_TRUE(profile.unrated[1]);
}

TEST(Profile, SkillWithoutRatingsSitsInTheMiddleOfItsScale) {
    EXPECT_THAT(profileOf(test::projectWithRatings({{3, {}}, {7, {}}}, 2)).skills[1], ElementsAre(50, 50));
}

TEST(Profile, LeavesOutThoseWhoSitOut) {
    Project project = test::projectWithRatings({{10}, {90}, {{}}}, 2);
    const QList<Player> players = project.roster.players;
    setActive(project.roster, players[1].id, false);
    const Profile profile = profileOf(project);
    EXPECT_THAT(profile.strength, ElementsAre(10, 10));
    EXPECT_EQ(profile.rowOf(players[1].id), std::nullopt);
    EXPECT_EQ(profile.rowOf(players[2].id), 1);
}

TEST(Profile, EveryReductionCopesWithDegenerateRosters) {
    for (const Reduction reduction :
         {Reduction::Mean, Reduction::L2, Reduction::WeightedL2, Reduction::Pca, Reduction::Autoencoder}) {
        EXPECT_TRUE(buildProfile({}, {.reduction = reduction}).strength.empty());
        Project project = test::projectWithRatings({{}, {}}, 2);
        EXPECT_THAT(buildProfile(project.roster, {.reduction = reduction}).strength, ElementsAre(0, 0));
        project = test::projectWithRatings({{0.1}, {0.1}, {0.1}}, 2);
        project.settings = {.weights = {{project.roster.skills[0].id, 0}}, .reduction = reduction};
        EXPECT_THAT(profileOf(project).strength, closeTo({0.1, 0.1, 0.1}));
    }
}

TEST(PrincipalComponents, FindTheAxesOfATiltedCross) {
    const Eigen::MatrixXd points{{3, 3}, {-3, -3}, {1, -1}, {-1, 1}};
    const PrincipalComponents components = principalComponents(points, 3);
    EXPECT_NEAR(components.scores(0, 0), std::sqrt(18), 1e-12);
    EXPECT_NEAR(std::abs(components.scores(2, 1)), std::sqrt(2), 1e-12);
    EXPECT_THAT(std::vector(components.shares.begin(), components.shares.end()), closeTo({0.9, 0.1, 0}));
}

} // namespace
} // namespace evensides
