#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

class JobFlags : public CommandLine {
protected:
    JobFlags() {
        write("club.csv", "Name,Skill,Division,Position,Busy,Coach\n"
                          "Al,1,U8,GK/DEF,Mon,Kim\nBo,2,U8,DEF,Tue,\nCy,3,U8,GK,Tue,Lou\nDi,4,U8,DEF,Mon,\n"
                          "Ed,5,U10,GK,,Max\nFa,4,U10,DEF,Mon,\nGu,3,U10,Any,,Ned\nHo,2,U10,DEF,Tue,\n");
    }
};

TEST_F(JobFlags, GiveDivisionsTimesPositionsAndWishesInJson) {
    const QJsonObject json =
        run("form club.csv --divide Division --teams 2 --lineup Position=GK:1 --unavailable Busy --wishes Coach --json")
            .json();
    const QJsonValue al = json["players"][0];
    EXPECT_EQ(al["position"].toString(), "GK");
    EXPECT_EQ(al["wish"].toInt(), 1);
    const QJsonValue team = json["teams"][al["team"].toInt() - 1];
    EXPECT_EQ(team["name"].toString(), "Kim");
    EXPECT_EQ(team["division"].toString(), "U8");
    EXPECT_EQ(team["time"].toString(), "Tue");
    EXPECT_EQ(json["metrics"]["time_clashes"].toInt(-1), 0);
}

TEST_F(JobFlags, KeepAnExportsDivisionsWithoutBeingToldTheirSizes) {
    const QList<int> teams =
        run("form club.csv --divide Division --teams 2 --division-teams U8=1 --out teams.csv --json").teams();
    const Outcome kept = run("form club.csv --divide Division --keep teams.csv --most-moves 0 --json");
    EXPECT_EQ(kept.teams(), teams);
    EXPECT_TRUE(kept.json()["moves"].toArray().isEmpty());
}

TEST_F(JobFlags, AreSavedInAProjectAndNoneEndsOne) {
    ASSERT_EQ(run("form club.csv --divide Division --teams 2 --out club.evensides").status, 0);
    EXPECT_EQ(run("form club.evensides --json").json()["teams"].toArray().size(), 4);
    EXPECT_EQ(run("form club.evensides --divide none --json").json()["teams"].toArray().size(), 2);
}

TEST_F(JobFlags, InspectNamesTheLikelyOnes) {
    EXPECT_THAT(run("inspect club.csv").out, HasSubstr("--unavailable"));
    EXPECT_EQ(run("inspect club.csv --json").json()["columns"][3]["suggested_job"].toString(), "lineup");
}

TEST_F(JobFlags, TeamNamesGiveTheNumberOfTeams) {
    EXPECT_EQ(run("form club.csv --team-names A,B,C --json").json()["teams"][2]["name"].toString(), "C");
}

TEST_F(JobFlags, TheModelHasABlockForEachDivision) {
    ASSERT_EQ(run("form club.csv --divide Division --teams 2 --unavailable Busy --out model.lp").status, 0);
    EXPECT_THAT(read("model.lp"), HasSubstr("d2_time_1_1"));
}

TEST_F(JobFlags, SlipsAreRefusedWithTheChoices) {
    EXPECT_THAT(run("form club.csv --divide Division --division-teams U9=2").err, HasSubstr("U8, U10"));
    EXPECT_THAT(run("form club.csv --division-teams U8=2").err, HasSubstr("needs --divide"));
    EXPECT_THAT(run("form club.csv --lineup Position=Striker:1").err, HasSubstr("Nobody has “Striker”"));
    EXPECT_EQ(run("form club.csv --teams 2 --team-names A,B,C").status, 2);
}

} // namespace
} // namespace evensides::test
