#include "tests/app/cli/cli_fixture.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

class Rounds : public CommandLine {
protected:
    Rounds() { write("four.csv", "Name\nAnn\nBo\nCy\nDee\n"); }

    /// The position of the first player's team-mate.
    static qsizetype partnerOfFirst(const Outcome& outcome) {
        return outcome.teams().lastIndexOf(outcome.teams().at(0));
    }
};

TEST_F(Rounds, EveryHistoryAndEveryMixCounts) {
    const qsizetype first = partnerOfFirst(run("form four.csv --teams 2 --json --out 1.csv"));
    const qsizetype second =
        partnerOfFirst(run("form four.csv --teams 2 --json --history 1.csv --out 2.csv --out 2.evensides"));
    EXPECT_NE(first, second);
    for (const char* earlier : {"--history 1.csv --history 2.csv", "--mix 1.csv --mix 2.csv", "--mix 2.csv --mix 1.csv",
                                "--history 2.evensides"})
        EXPECT_EQ(partnerOfFirst(run(QString("form four.csv --teams 2 --json ") + earlier)), 6 - first - second)
            << earlier;
}

TEST_F(Rounds, AnEarlierRoundIsNotWrittenOver) {
    ASSERT_EQ(run("form four.csv --teams 2 --out 1.csv").status, 0);
    const auto first = read("1.csv");
    EXPECT_EQ(run("form four.csv --teams 2 --history 1.csv --out 1.csv").status, 2);
    EXPECT_EQ(read("1.csv"), first);
}

TEST_F(Rounds, TheBenchOfAnExportIsRemembered) {
    QString history;
    QSet<qsizetype> rested;
    for (int week = 1; week <= 4; ++week) {
        rested.insert(run(QString("form four.csv --sizes 2,1 --bench --json --out %1.csv").arg(week) + history)
                          .teams()
                          .indexOf(0));
        history += QString(" --history %1.csv").arg(week);
    }
    EXPECT_EQ(rested, (QSet<qsizetype>{0, 1, 2, 3}));
    EXPECT_THAT(read("1.csv"), HasSubstr(",Bench"));
}

TEST_F(Rounds, APlanIsPrintedAndWrittenInEveryFormat) {
    const Outcome plan = run("rounds four.csv --teams 2 --rounds 4 --json --by player --out plan.csv --out plan.xlsx "
                             "--out plan.pdf --out plan.txt --out plan.evensides");
    ASSERT_EQ(plan.status, 0) << plan.err;
    EXPECT_EQ(plan.json()["rounds"].toArray().size(), 4);
    EXPECT_EQ(plan.json()["repeated_pairs"].toInt(), 2);
    EXPECT_THAT(read("plan.csv"), HasSubstr("Name,Round 1,Round 2,Round 3,Round 4"));
    EXPECT_THAT(read("plan.xlsx"), testing::StartsWith("PK"));
    EXPECT_THAT(read("plan.pdf"), testing::StartsWith("%PDF"));
    EXPECT_THAT(read("plan.txt"), HasSubstr("Round 4\n"));
    EXPECT_THAT(read("plan.evensides"), HasSubstr(R"("planned":true)"));
    EXPECT_THAT(run("rounds four.csv --teams 2 --rounds 3").out, HasSubstr("No two players are team-mates twice."));
}

TEST_F(Rounds, BadUsageAndConflictsHaveTheirExitCodes) {
    for (const char* flags : {"", "--rounds 0", "--rounds 101", "--rounds 2 --out model.lp", "--rounds 2 --by team",
                              "--rounds 2 --method snake", "--rounds 2 --history four.csv"})
        EXPECT_EQ(run(QString("rounds four.csv --teams 2 ") + flags).status, 2) << flags;
    const Outcome conflict = run("rounds four.csv --teams 2 --rounds 2 --apart Ann;Bo;Cy --json --out plan.csv");
    EXPECT_EQ(conflict.status, 3);
    EXPECT_EQ(conflict.json()["status"].toString(), "infeasible");
    EXPECT_EQ(read("plan.csv"), "missing");
}

} // namespace
} // namespace evensides::test
