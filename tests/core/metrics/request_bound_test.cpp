#include "core/metrics/request_bound.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"

#include <gtest/gtest.h>

namespace evensides::test {
namespace {

/// Each asks for the next, and the last for the first. They stand in the roster in another order.
Project ringOfRequests(int players, int teams) {
    Project project = projectWithRatings(QList<QList<Rating>>(players, {50}), teams);
    const auto at = [&](int place) { return project.roster.players[place * 7 % players].id; };
    for (int place = 0; place < players; ++place)
        setLink(project.roster, {at(place), at(place + 1)});
    return project;
}

} // namespace

TEST(RequestsPossible, ARingLosesOneRequestForEachTeam) {
    EXPECT_EQ(requestsPossible(ringOfRequests(20, 4)), 16);
    EXPECT_EQ(requestsPossible(ringOfRequests(22, 4)), 18);
    EXPECT_EQ(requestsPossible(ringOfRequests(20, 1)), 20);
}

TEST(RequestsPossible, OnlySoManyCanBeWithOneFavourite) {
    Project project = projectWithRatings(QList<QList<Rating>>(12, {50}), 3);
    for (const Player& fan : project.roster.players.mid(1))
        setLink(project.roster, {fan.id, project.roster.players.front().id});
    EXPECT_EQ(requestsPossible(project), 3);
}

TEST(RequestsPossible, ThoseWhoSitOutAskForNothing) {
    Project project = ringOfRequests(20, 1);
    setActive(project.roster, project.roster.players.front().id, false);
    EXPECT_EQ(requestsPossible(project), 18);
}

TEST(RequestsPossible, AllowsForATeamThatWasMadeLargerByHand) {
    Project project = ringOfRequests(20, 4);
    project.lineup = dealtLineup(project.roster, 2);
    EXPECT_EQ(requestsPossible(project), 18);
}

} // namespace evensides::test
