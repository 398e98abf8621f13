#include "core/pipeline/advisor.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

namespace evensides::test {

TEST(Advisor, PricesSwapsAsTheWholeLineupWouldBePriced) {
    Project project = madeUpLeague({.players = 12, .teams = 3, .requests = 1});
    project.lineup = dealtLineup(project.roster, 3);
    const QList<Player> players = project.roster.players;
    addRule(project, Together{{players[1].id, players[4].id}});
    addRule(project, Apart{{players[0].id, players[2].id}});
    project.lineup.locked = {players[11].id};
    const Profile profile = buildProfile(project.roster, project.settings);
    const double before = priceLineup(project, profile, project.lineup).value();

    const QList<PricedTransfer> swaps = Advisor(project, profile).bestSwaps(players[0].id, 100);

    ASSERT_EQ(swaps.size(), 7) << "everyone on the other teams but the locked player";
    EXPECT_FALSE(swaps.first().breaksRules);
    EXPECT_TRUE(swaps.last().breaksRules);
    for (const PricedTransfer& swap : swaps) {
        const auto after = priceLineup(project, profile, withTransfer(project.lineup, swap.transfer));
        EXPECT_EQ(swap.breaksRules, !after);
        EXPECT_NEAR(after.value_or(before + swap.cost), before + swap.cost, 1e-9);
    }
}

TEST(Advisor, GrantsARequestAmongUnplacedPlayersAndOutdatedSizes) {
    Project project = madeUpLeague({.players = 12, .teams = 40});
    project.lineup = dealtLineup(project.roster, 3);
    const QList<Player> players = project.roster.players;
    project.lineup.places.remove(players[5].id);
    const Advisor advisor(project, buildProfile(project.roster, project.settings));

    const Lineup granted =
        withTransfer(project.lineup, advisor.cheapestGrant({players[0].id, players[1].id}).value().transfer);

    EXPECT_EQ(granted.teamOf(players[0].id), granted.teamOf(players[1].id));
    EXPECT_FALSE(advisor.cheapestGrant({players[0].id, players[5].id}));
}

} // namespace evensides::test
