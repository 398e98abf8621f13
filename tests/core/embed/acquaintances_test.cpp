#include "core/embed/acquaintance/link_model.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gmock/gmock.h>

namespace evensides {
namespace {

/// P1 to P9, dealt out to three teams: P1, P4 and P7 are on the first.
class Acquaintance : public testing::Test {
protected:
    Acquaintance() { project.lineup = test::dealtLineup(project.roster, 3); }

    PlayerId p(int number) const { return project.roster.players[number - 1].id; }
    void ask(int from, int to, LinkKind kind = LinkKind::Request) { setLink(project.roster, {p(from), p(to), kind}); }
    std::optional<FamiliarTeam> familiarTeamOf(int number) const {
        return Acquaintances(project.roster, {}).familiarTeam(p(number), project.lineup);
    }

    /// A network that takes P1 and P9 for close friends, and nobody else.
    LinkModelPtr modelWith(const Trial& trial) const {
        LinkModel model{.channels = Eigen::MatrixXd::Zero(1, 9), .trials = {trial, trial, trial}};
        for (const Player& player : project.roster.players)
            model.players.push_back(player.id);
        model.channels(0, 0) = model.channels(0, 8) = 1;
        return std::make_shared<const LinkModel>(model);
    }

    Project project = test::projectWithRatings(QList<QList<Rating>>(9, QList<Rating>{50}), 3);
};

TEST_F(Acquaintance, ThoseWithMostFriendsInCommonAreTheLikeliestLink) {
    for (const int asker : {1, 2}) {
        ask(asker, 3);
        ask(asker, 4);
    }
    ask(3, 4);
    ask(5, 3);
    const QList<LikelyLink> links = Acquaintances(project.roster, {}).likelyLinks({}, 2);
    ASSERT_EQ(links.size(), 2);
    EXPECT_EQ(std::tuple(links[0].first, links[0].second, links[0].commonFriends), std::tuple(p(1), p(2), 2));
    EXPECT_EQ(links[1].commonFriends, 1);
}

TEST_F(Acquaintance, PlayersWithFrictionAreNoLikelyLink) {
    ask(1, 3);
    ask(2, 3);
    ask(2, 1, LinkKind::Friction);
    EXPECT_TRUE(Acquaintances(project.roster, {}).likelyLinks({}, 5).isEmpty());
}

TEST_F(Acquaintance, AFamiliarTeamIsOnlyForThoseWithNoRequestGranted) {
    ask(1, 2);
    ask(2, 5);
    EXPECT_EQ(familiarTeamOf(1).value().known, (QList{p(2), p(5)}));
    ask(1, 4);
    EXPECT_FALSE(familiarTeamOf(1));
}

TEST_F(Acquaintance, ATeamWithFrictionOrOfAnotherDivisionIsNotSuggested) {
    ask(1, 2);
    ask(4, 3);
    ask(8, 1, LinkKind::Friction);
    EXPECT_FALSE(familiarTeamOf(1));
    EXPECT_EQ(familiarTeamOf(4).value().team, TeamId{2});
    project.lineup.teams[2].division = "U10";
    EXPECT_FALSE(familiarTeamOf(4));
}

TEST_F(Acquaintance, TheNetworkIsHeardOnlyWhereItWonItsTrial) {
    ask(1, 3);
    ask(2, 3);
    const auto circleWith = [&](const Trial& trial) {
        return Acquaintances(project.roster, modelWith(trial)).inCircleOf(p(1), {p(2), p(9)});
    };
    EXPECT_EQ(circleWith({.byCounting = 0.7, .byNetwork = 0.8}), QList{p(9)});
    EXPECT_EQ(circleWith({.byCounting = 0.8, .byNetwork = 0.8}), QList{p(2)});
}

TEST(LearningLinks, BothWaysBeatChanceWhereFriendsFormCircles) {
    const Project project = test::madeUpLeague({.players = 60, .teams = 5, .requests = 2.5});
    const LinkModelPtr model = learnLinks(project.roster, project.settings, {});
    ASSERT_TRUE(model && isCurrent(*model, project.roster, project.settings));
    EXPECT_GT(trialsOf(*model).names.byCounting, 0.65);
    EXPECT_GT(trialsOf(*model).names.byNetwork, 0.65);
}

TEST(LearningLinks, AFewLinksAreNotEnoughForATrial) {
    const Project project = test::madeUpLeague({.players = 14, .teams = 2, .requests = 1});
    EXPECT_FALSE(learnLinks(project.roster, project.settings, {}));
}

} // namespace
} // namespace evensides
