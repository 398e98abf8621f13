#include "core/embed/profile.h"
#include "core/results/learning.h"
#include "tests/support/made_up_season.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

Project withLearntRatings(const SeasonShape& shape) {
    Project project = madeUpSeason(shape).project;
    project.roster.season.learnt = learnFromResults(project.roster, project.settings).ratings;
    return project;
}

TEST(LearntProfile, TheChangeIsInTheSkillsAndTheStrengthButNotInTheTypedRatings) {
    Project project = withLearntRatings({});
    const Player first = project.roster.players.front();
    const double typed = first.ratings[0].value();
    for (const Reduction reduction : {Reduction::Mean, Reduction::WeightedL2, Reduction::Pca}) {
        project.settings.reduction = reduction;
        const Profile profile = buildProfile(project.roster, project.settings);
        EXPECT_EQ(profile.ratings[0][0], typed);
        EXPECT_EQ(profile.skills[0][0], typed + project.roster.season.learnt[first.id].change);
        EXPECT_NEAR(profile.strength[0], profile.skills[0][0], 1e-9);
    }
}

TEST(LearntProfile, WithoutAnyRatingsResultsAloneGiveTheStrength) {
    const Project project = withLearntRatings({.rated = false});
    const Profile profile = buildProfile(project.roster, project.settings);
    EXPECT_EQ(profile.strength[0], 50 + project.roster.season.learnt[profile.players[0]].change);
    EXPECT_THAT(profile.unrated, testing::Each(false));
}

TEST(LearntProfile, SwitchedOffResultsTouchNeitherProfileNorFingerprint) {
    Project learnt = withLearntRatings({});
    Project plain = learnt;
    plain.roster.season = {};
    EXPECT_NE(inputFingerprint(learnt), inputFingerprint(plain));
    learnt.settings.followResults = plain.settings.followResults = false;
    EXPECT_EQ(inputFingerprint(learnt), inputFingerprint(plain));
    EXPECT_EQ(buildProfile(learnt.roster, learnt.settings).strength,
              buildProfile(plain.roster, plain.settings).strength);
}

} // namespace
} // namespace evensides::test
