#include "tests/core/results/club.h"

namespace evensides::test {
namespace {

TEST(LogTitles, MayBeArabic) {
    for (const char* log : {
             "التاريخ,الفريق أ,الفريق ب,أهداف الفريق أ,أهداف الفريق ب\n2026-01-05,Ann Orr,Bo Lee,3,2",
             "الضيف,المضيف,النتيجة\nBo Lee,Ann Orr,2-3",
             "رقم المباراة,الفريق,اسم اللاعب,النقاط\n1,ب,Bo Lee,2\n1,أ,Ann Orr,3",
         }) {
        SCOPED_TRACE(log);
        Roster roster = smallClub();
        ASSERT_EQ(importLog(roster, log).added, 1);
        const Game game = roster.season.games.front();
        EXPECT_EQ(namesOf(roster, game.first.players), "Ann Orr");
        EXPECT_EQ(game.first.score.value_or(0), 3.0);
        EXPECT_EQ(game.second.score.value_or(0), 2.0);
    }
}

TEST(LogDates, ATimeZoneIsNoYear) {
    Roster roster = smallClub();
    importLog(roster, "Date,A,B,Score\nMon Jan 05 2026 18:00:00 GMT+0100,Ann Orr,Bo Lee,1-0\n");
    EXPECT_TRUE(roster.season.games.front().date == QDate(2026, 1, 5));
}

} // namespace
} // namespace evensides::test
