#include "core/metrics/standing.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

#include <cmath>

namespace evensides {
namespace {

TEST(Standing, ScoresTeamsInStandardDeviationsAndSkipsEmptyOnes) {
    Project project = test::projectWithRatings({{10, 7}, {20, 7}, {30, 7}, {40, 7}}, 3);
    project.lineup = test::dealtLineup(project.roster, 2);
    project.lineup.teams.append(Team{});
    const Profile profile = buildProfile(project.roster, project.settings);
    const Assessment assessment = assess(project, profile, project.lineup);

    const QList<Standing> skills = skillStandings(assessment);
    EXPECT_DOUBLE_EQ(skills[0].score(TeamId{0}), -5 / std::sqrt(125.0));
    EXPECT_EQ(skills[0].score(TeamId{2}), 0);
    EXPECT_DOUBLE_EQ(skills[0].lowest(), 20);
    EXPECT_DOUBLE_EQ(skills[0].highest(), 30);
    EXPECT_EQ(skills[1].widestScore(), 0);

    const Standing strength = strengthStanding(profile, assessment);
    EXPECT_DOUBLE_EQ(strength.mean, 16);
    EXPECT_DOUBLE_EQ(strength.deviation, std::sqrt(125.0) / 2);
    EXPECT_DOUBLE_EQ(meanOverTeams(assessment, &TeamFigures::mean), 16);
}

} // namespace
} // namespace evensides
