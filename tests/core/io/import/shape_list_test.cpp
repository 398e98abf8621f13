#include "tests/core/io/import/shapes.h"

namespace evensides::test {
namespace {

TEST(ChatList, GivesANameARatingAndAPosition) {
    EXPECT_EQ(gridOf("Sam 6 (GK)\nRich 5 gk\nAda Orr - 7 - left back\nBo (DEF) 4\nCy GK 3\nDi 8\n"),
              (Grid{{"Name", "Rating", "Position"},
                    {"Sam", "6", "GK"},
                    {"Rich", "5", "gk"},
                    {"Ada Orr", "7", "left back"},
                    {"Bo", "4", "DEF"},
                    {"Cy", "3", "GK"},
                    {"Di", "8", ""}}));
}

TEST(ChatList, TheRatingIsASkillAndThePositionACategory) {
    const ImportPlan plan = planOfText("Sam 6 (GK)\nRich 5 gk\nAda 7\n");
    EXPECT_EQ(plan.columns[1].role, ColumnRole::Skill);
    EXPECT_EQ(plan.columns[2].role, ColumnRole::Category);
}

TEST(ChatList, ASurnameIsNoPosition) {
    EXPECT_EQ(gridOf("Ada Wing 6\nBo Back 5\n"), (Grid{{"Name", "Rating"}, {"Ada Wing", "6"}, {"Bo Back", "5"}}));
}

TEST(ChatList, OneKeeperAmongBareNamesIsEnough) {
    EXPECT_EQ(gridOf("Sam (GK)\nRich\nAda\nBo\n").mid(1), (Grid{{"Sam", "GK"}, {"Rich", ""}, {"Ada", ""}, {"Bo", ""}}));
}

TEST(ChatList, OtherWordsAfterTheRatingAreKept) {
    EXPECT_EQ(
        gridOf("Sam 6 late\nRich 5 (new boots)\nAda 7\n"),
        (Grid{{"Name", "Rating", "Remarks"}, {"Sam", "6", "late"}, {"Rich", "5", "new boots"}, {"Ada", "7", ""}}));
}

TEST(ChatList, ListNumbersAreNoData) {
    const Grid bare{{"Name", "Rating"}, {"sam", "6"}, {"Kite77", "5"}, {"ada", "7"}};
    EXPECT_EQ(gridOf("1 sam 6\n2 Kite77 5\n3 ada 7\n"), bare);
    EXPECT_EQ(gridOf("[1] sam - 6\n[2] Kite77 - 5\n** [3] ada - 7\n[4]\n"), bare);
    EXPECT_EQ(gridOf("01- sam 6\n02- Kite77 5\n03- ada 7\n"), bare);
}

TEST(ChatList, ACommaOrATabDoesNotMakeItATable) {
    EXPECT_EQ(gridOf("Sam 6, GK\nRich 5,5\nAda 7\n").mid(1),
              (Grid{{"Sam", "6", "GK"}, {"Rich", "5,5", ""}, {"Ada", "7", ""}}));
    EXPECT_EQ(gridOf("1\tSam (6, GK)\n2\tRich 5\n").mid(1), (Grid{{"Sam", "6", "GK"}, {"Rich", "5", ""}}));
}

TEST(ChatList, TheRatingMayComeFirst) {
    EXPECT_EQ(gridOf("6 Sam\n5 Rich\n6 Ada\n").mid(1), (Grid{{"Sam", "6"}, {"Rich", "5"}, {"Ada", "6"}}));
}

TEST(ChatList, WhatStandsAboveTheFirstNumberIsAHeading) {
    EXPECT_EQ(gridOf("Riverside\nPitch 3\n1. Sam\n2. Rich\n3. Ada\n").mid(1), (Grid{{"Sam"}, {"Rich"}, {"Ada"}}));
}

TEST(ChatList, ATimeOfDayIsNoRating) {
    EXPECT_EQ(gridOf("Thursday 7 pm\nSam 6\nRich 5\n").mid(1), (Grid{{"Sam", "6"}, {"Rich", "5"}}));
}

TEST(ChatList, CommentsAndBannersAreNoPlayers) {
    EXPECT_EQ(gridOf("# best ones first\nSam\nRich\n--- second half ---\nAda\n").mid(1),
              (Grid{{"Sam"}, {"Rich"}, {"Ada"}}));
}

TEST(ChatList, APlayerMayTakeSeveralLines) {
    EXPECT_EQ(gridOf("sam\n90\nmid\nrich\n86\ndef\n"),
              (Grid{{"Name", "Rating", "Position"}, {"sam", "90", "mid"}, {"rich", "86", "def"}}));
}

TEST(ChatList, ItsOwnTitlesAreKept) {
    EXPECT_EQ(gridOf("Player Level Plays\nSam 6 GK\nRich 5 anywhere\n"),
              (Grid{{"Player", "Level", "Plays"}, {"Sam", "6", "GK"}, {"Rich", "5", "anywhere"}}));
}

TEST(ChatList, APositionMayComeFirst) {
    EXPECT_EQ(gridOf("GK Sam 6\nDEF: Rich 5\nAJ Orr 7\n").mid(1),
              (Grid{{"Sam", "6", "GK"}, {"Rich", "5", "DEF"}, {"AJ Orr", "7", ""}}));
}

TEST(ChatList, ARatingMayBeARankOrAWord) {
    EXPECT_EQ(gridOf("Sam Gold 2\nRich (plat IV)\nAda Orr: Silver 1\n"),
              (Grid{{"Name", "Rating"}, {"Sam", "Gold 2"}, {"Rich", "plat IV"}, {"Ada Orr", "Silver 1"}}));
    EXPECT_EQ(ratingsOf(rosterOf("Sam (good)\nRich (weak)\nAda (good)\n")), ratingRows({{2}, {1}, {2}}));
}

TEST(ChatList, OneGoldIsASurname) {
    EXPECT_EQ(namesOf(rosterOf("Sam Gold 2\nRich Orr 4\nAda Lee 3\n")), texts({"Sam Gold", "Rich Orr", "Ada Lee"}));
}

} // namespace
} // namespace evensides::test
