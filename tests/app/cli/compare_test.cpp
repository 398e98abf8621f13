#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using CompareCommand = CommandLine;

TEST_F(CompareCommand, VariesTheGradeWithTheFirstTeamTheStrongest) {
    write("four.csv", "Name,Skill\nAl,1\nBo,2\nCy,3\nDi,4\n");
    const QJsonObject json = run("compare four.csv --teams 2 --vary graded=0,1 --json").json();
    EXPECT_EQ(json["setting"].toString(), "graded");
    EXPECT_EQ(json["runs"][0]["teams"][0]["mean"].toDouble(), 2.5);
    EXPECT_EQ(json["runs"][1]["teams"][0]["mean"].toDouble(), 3.5);
    EXPECT_EQ(run("compare four.csv --teams 2 --vary graded=2").status, 2);
}

TEST_F(CompareCommand, FoldsEqualRunsInItsTablesButListsEachInJson) {
    EXPECT_THAT(run("compare roster.csv --teams 2").out, testing::HasSubstr("Alpha 0 to 1: Alpha makes no difference"));
    const QJsonObject json = run("compare roster.csv --teams 2 --json").json();
    EXPECT_EQ(json["runs"].toArray().size(), 5);
    EXPECT_EQ(json["runs"][4]["same_as"].toInt(-1), 0);
    EXPECT_EQ(json["trade_off"].toArray(), (QJsonArray{"skill_gap", "typical_distance"}));
}

TEST_F(CompareCommand, StandsAProjectsOwnTeamsBesideTheRuns) {
    EXPECT_TRUE(run("compare roster.csv --teams 2 --json").json().value("present").isNull());
    ASSERT_EQ(run("form roster.csv --teams 2 --out league.evensides").status, 0);
    const QJsonObject json = run("compare league.evensides --vary alpha=0.5 --json").json();
    EXPECT_EQ(json["present"]["same_as"].toInt(-1), 0);
}

TEST_F(CompareCommand, NamesOptionsAndSaysWhatTheyNeed) {
    write("friends.csv", "Name,Skill,Requests\nAl,1,Bo\nBo,2,Al\nCy,3,\nDi,4,\n");
    EXPECT_THAT(run("compare friends.csv --teams 2 --embedding none --vary options").out,
                testing::AllOf(testing::HasSubstr("Closest games"), testing::HasSubstr("Most friends")));
    const Outcome refused = run("compare roster.csv --teams 2 --vary options");
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, testing::HasSubstr("need ratings and requests"));
}

TEST_F(CommandLine, WarnsOfNamesThatAReportCannotPrint) {
    // A character for private use stands for a script that has no font.
    write("boxes.csv", "Name,Skill\nKim\U0010FFF0,1\nBo,2\n");
    const Outcome done = run("form boxes.csv --teams 2 --out teams.pdf --out teams.csv");
    EXPECT_EQ(done.status, 0);
    EXPECT_THAT(done.err, testing::AllOf(testing::HasSubstr("teams.pdf: No installed font"),
                                         testing::Not(testing::HasSubstr("teams.csv"))));
}

} // namespace
} // namespace evensides::test
