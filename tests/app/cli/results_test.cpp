#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// Ann beats Bo, Cy and Di again and again, whoever is beside her.
class Results : public CommandLine {
protected:
    Results() {
        write("club.csv", "Name,Skill\nAnn,2\nBo,3\nCy,4\nDi,5\n");
        write("names.csv", "Name\nAnn\nBo\nCy\nDi\n");
        write("games.csv", "Team A,Team B,Score\n" +
                               QByteArray("Ann;Bo,Cy;Di,5-1\nAnn;Cy,Bo;Di,4-2\nAnn;Di,Bo;Cy,4-2\n").repeated(10));
    }

    static QJsonObject item(const Outcome& outcome, const char* list, int index) {
        return outcome.json().value(list).toArray().at(index).toObject();
    }
};

TEST_F(Results, RateListsTheStrongestFirstAndPredictsEachGameFromTheEarlierOnes) {
    const Outcome rated = run("rate games.csv --json");
    EXPECT_EQ(item(rated, "players", 0).value("name").toString(), "Ann");
    EXPECT_EQ(item(rated, "players", 0).value("games").toInt(), 30);
    EXPECT_GT(item(rated, "players", 0).value("uncertainty").toDouble(), 0);
    EXPECT_EQ(item(rated, "games", 0).value("chance").toDouble(), 0.5);
    EXPECT_GT(item(rated, "games", 29).value("chance").toDouble(), 0.8);
}

TEST_F(Results, WithARosterRatingsStartFromThoseTyped) {
    EXPECT_LT(item(run("rate games.csv --roster club.csv --json"), "games", 0).value("chance").toDouble(), 0.5);
    EXPECT_THAT(run("rate games.csv --roster club.csv").out, testing::ContainsRegex("Ann +30 .* 2\\.00 +\\+"));
}

TEST_F(Results, TheyChangeTheTeamsUntilTheyAreSwitchedOff) {
    const Outcome learnt = run("form club.csv --teams 2 --results games.csv --json");
    EXPECT_GT(item(learnt, "players", 0).value("strength").toDouble(), 4);
    EXPECT_DOUBLE_EQ(
        item(learnt, "teams", 0).value("chance").toDouble() + item(learnt, "teams", 1).value("chance").toDouble(), 1);
    const Outcome typed = run("form club.csv --teams 2 --results games.csv --follow-results off --json");
    EXPECT_EQ(item(typed, "players", 0).value("strength").toDouble(), 2);
    EXPECT_FALSE(item(typed, "teams", 0).contains("chance"));
}

TEST_F(Results, TheyBalanceARosterWithoutRatings) {
    const Outcome formed = run("form names.csv --teams 2 --results games.csv --json");
    EXPECT_NE(formed.teams().value(0), formed.teams().value(1));
    EXPECT_THAT(run("form names.csv --teams 2 --results games.csv").out, HasSubstr("Chance of winning: Team 1"));
}

TEST_F(Results, AProjectKeepsThemAndAnExportTheTypedRatings) {
    run("form club.csv --teams 2 --results games.csv --out club.evensides --out teams.csv");
    EXPECT_THAT(read("teams.csv"), HasSubstr("Ann,2,"));
    EXPECT_EQ(run("rate club.evensides").out, run("rate games.csv --roster club.csv").out);
    EXPECT_THAT(run("form club.evensides --results games.csv").err, HasSubstr("were there already"));
}

TEST_F(Results, ABadRowEndsWithItsPlaceAndALogIsNeverOverwritten) {
    write("bad.csv", "Team A,Team B,Score A,Score B\nAnn,Bo,1,x\n");
    const Outcome refused = run("rate bad.csv");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("“bad.csv”. Row 2, column “Score B”"));
    EXPECT_THAT(run("form club.csv --results games.csv --out games.csv").err, HasSubstr("is also an input"));
}

} // namespace
} // namespace evensides::test
