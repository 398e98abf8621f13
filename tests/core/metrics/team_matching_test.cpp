#include "core/metrics/team_matching.h"
#include "core/support/random.h"

#include <gtest/gtest.h>

#include <numeric>

namespace evensides {
namespace {

Lineup lineupOf(const QList<int>& teamOfPlayer, int teams) {
    Lineup lineup{.teams = QList<Team>(teams)};
    for (int player = 0; player < teamOfPlayer.size(); ++player)
        lineup.places.insert(PlayerId{player}, TeamId{teamOfPlayer[player]});
    return lineup;
}

Lineup randomLineup(int players, int teams, Random& random) {
    QList<int> teamOfPlayer(players);
    for (int& team : teamOfPlayer)
        team = random.below(teams);
    return lineupOf(teamOfPlayer, teams);
}

int fewestMovesByBruteForce(const Lineup& a, const Lineup& b) {
    std::vector<int> renamed(std::max(a.teams.size(), b.teams.size()));
    std::iota(renamed.begin(), renamed.end(), 0);
    int fewest = static_cast<int>(a.places.size());
    do {
        int moves = 0;
        for (auto place = a.places.begin(); place != a.places.end(); ++place)
            moves += renamed[b.places[place.key()].value] != place->value ? 1 : 0;
        fewest = std::min(fewest, moves);
    } while (std::next_permutation(renamed.begin(), renamed.end()));
    return fewest;
}

TEST(TeamMatching, AgreesWithBruteForceAndIsOneToOne) {
    Random random(1);
    for (int round = 0; round < 200; ++round) {
        const int players = 1 + random.below(24);
        const Lineup a = randomLineup(players, 1 + random.below(5), random);
        const Lineup b = randomLineup(players, 1 + random.below(5), random);
        ASSERT_EQ(movedPlayers(a, b).size(), fewestMovesByBruteForce(a, b)) << "round " << round;
        const QList<TeamId> matches = matchTeams(a, b);
        ASSERT_EQ(QSet(matches.begin(), matches.end()).size(), b.teams.size());
        ASSERT_LT(std::ranges::max(matches).value, std::max(a.teams.size(), b.teams.size()));
    }
}

TEST(TeamMatching, UndoesARenumberingOfAThousandTeams) {
    Random random(2);
    const Lineup reference = randomLineup(12'000, 1000, random);
    Lineup other = reference;
    for (TeamId& team : other.places)
        team.value = (team.value + 7) % 1000;
    EXPECT_TRUE(sameTeams(reference, other));
    other.places[PlayerId{5}].value = (other.places[PlayerId{5}].value + 1) % 1000;
    EXPECT_EQ(movedPlayers(reference, other), QList{PlayerId{5}});
    EXPECT_EQ(matchTeams(reference, other)[7], TeamId{0});
}

TEST(TeamMatching, MergedOrIncompleteTeamsAreNotTheSame) {
    const Lineup three = lineupOf({0, 1, 2}, 3);
    for (const Lineup& other : {lineupOf({0, 1, 1}, 3), lineupOf({0, 1}, 3)}) {
        EXPECT_FALSE(sameTeams(three, other));
        EXPECT_FALSE(sameTeams(other, three));
    }
}

TEST(TeamMatching, TeamsKeepTheirNumbersInATie) {
    EXPECT_EQ(matchTeams(lineupOf({0, 0, 1, 1}, 2), lineupOf({1, 0, 1, 0}, 2)), (QList{TeamId{0}, TeamId{1}}));
}

} // namespace
} // namespace evensides
