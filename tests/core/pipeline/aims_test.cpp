#include "core/pipeline/advisor.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides::test {
namespace {

Project leagueWithoutNetwork(const LeagueShape& shape) {
    Project project = madeUpLeague(shape);
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

int movesOfPlacedPlayers(const FormResult& result) {
    return static_cast<int>(
        std::ranges::count_if(result.moves, [](const PlayerMove& move) { return move.from.has_value(); }));
}

} // namespace

TEST(Shape, TeamsGetALikeSpreadOfStrength) {
    Project project = leagueWithoutNetwork({.players = 40, .teams = 4, .wholeRatings = false});
    const Metrics shaped = formTeams({.project = project}).assessment.metrics;
    project.settings.tiers = false;
    const Metrics levelOnly = formTeams({.project = project}).assessment.metrics;
    EXPECT_LT(shaped.spreadGap, 0.06);
    EXPECT_LT(shaped.spreadGap, levelOnly.spreadGap / 3);
    EXPECT_LT(shaped.skillGap, 0.05);
}

TEST(Shape, AStarWhoWouldLiftTheLargerTeamPlaysOnTheSmallerOne) {
    const Project project = projectWithRatings({{98}, {52}, {27}, {21}, {16}, {9}, {4}}, 2);
    const FormResult result = formTeams({.project = project});
    const TeamId starsTeam = result.lineup.places.value(project.roster.players.front().id);
    EXPECT_EQ(result.assessment.teams[starsTeam.value].members.size(), 3);
    EXPECT_EQ(result.verdict.status, Status::Optimal);
}

TEST(GradedTeams, AtTheEndOfTheDialTheyAreTheBands) {
    Project project = projectWithRatings({{10}, {70}, {40}, {60}, {20}, {50}, {30}}, 3);
    project.settings.graded = 1;
    const Assessment assessment = formTeams({.project = project}).assessment;
    EXPECT_THAT(assessment.teams,
                testing::ElementsAre(testing::Field(&TeamFigures::mean, 60), testing::Field(&TeamFigures::mean, 35),
                                     testing::Field(&TeamFigures::mean, 15)));
    EXPECT_NEAR(assessment.metrics.aimGap, 0, 1e-9);
}

TEST(GradedTeams, HalfWayEachTeamIsNearItsAimAndRulesHold) {
    Project project = leagueWithoutNetwork({.players = 38, .teams = 4, .wholeRatings = false});
    addRule(project, Spread{columnTitled(project.roster, "Gender")});
    project.settings.graded = 0.5;
    const Assessment assessment = formTeams({.project = project}).assessment;
    EXPECT_TRUE(assessment.isLegal());
    EXPECT_TRUE(std::ranges::is_sorted(assessment.teams, std::greater(), &TeamFigures::mean));
    EXPECT_LT(assessment.metrics.aimGap, assessment.metrics.averageGap / 10);
}

TEST(LateChanges, NewcomersJoinAndNobodyMoves) {
    Project project = leagueWithoutNetwork({.players = 30, .teams = 3, .requests = 1});
    project.lineup = dealtLineup(project.roster, 3);
    addPlayer(project.roster, "Late One");
    addPlayer(project.roster, "Late Two");
    const FormResult result = formTeams({.project = project, .goal = Goal::Keep, .mostMoves = 0});
    EXPECT_TRUE(result.assessment.isLegal());
    EXPECT_EQ(result.moves.size(), 2);
    EXPECT_EQ(movesOfPlacedPlayers(result), 0);
}

TEST(LateChanges, ALimitThatTheSizesCannotMeetIsNamedOrRaisedAsLittleAsWillDo) {
    Project project = leagueWithoutNetwork({.players = 90, .teams = 9});
    project.lineup = dealtLineup(project.roster, 9);
    for (const int ofTheFirstTeam : {0, 9, 18, 27})
        setActive(project.roster, project.roster.players[ofTheFirstTeam].id, false);
    FormRequest request{.project = project, .goal = Goal::Keep, .mostMoves = 0};
    EXPECT_THAT(formTeams(request).conflict,
                testing::Contains(testing::Field(&ConflictItem::text, QString("Nobody who has a team changes it."))));
    request.moreMovesIfNeeded = true;
    const FormResult result = formTeams(request);
    EXPECT_TRUE(result.assessment.isLegal());
    EXPECT_EQ(movesOfPlacedPlayers(result), 3);
}

TEST(LateChanges, FurtherMovesEachGainWhatTheyPromise) {
    Project project = leagueWithoutNetwork({.players = 20, .teams = 3, .requests = 1});
    project.lineup = dealtLineup(project.roster, 3);
    const Profile profile = buildProfile(project.roster, project.settings);
    const double before = priceLineup(project, profile, project.lineup).value();
    const QList<PricedTransfer> offers = Advisor(project, profile).bestImprovements(3);
    ASSERT_EQ(offers.size(), 3);
    for (const PricedTransfer& offer : offers) {
        EXPECT_LT(offer.cost, 0);
        EXPECT_NEAR(priceLineup(project, profile, withTransfer(project.lineup, offer.transfer)).value(),
                    before + offer.cost, 1e-9);
    }
}

TEST(FormTeams, TheOrderOfSkillsAndLinksHasNoSayInTheTeams) {
    Project project = madeUpLeague({.players = 30, .teams = 3, .requests = 1, .wholeRatings = false});
    project.roster.players[4].ratings[1].reset();
    Project reversed = project;
    std::ranges::reverse(reversed.roster.skills);
    std::ranges::reverse(reversed.roster.links);
    for (Player& player : reversed.roster.players)
        std::ranges::reverse(player.ratings);
    const FormResult first = formTeams({.project = project});
    const FormResult second = formTeams({.project = reversed});
    EXPECT_EQ(first.profile.networkStrength, second.profile.networkStrength);
    EXPECT_EQ(first.lineup, second.lineup);
}

} // namespace evensides::test
