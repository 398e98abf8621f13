#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

TEST(Titles, AreNotNeeded) {
    expectRead(rosterOf("Ann,3\n"
                        "Bo,4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, AreNotAFirstPlayerWhoLacksARating) {
    expectRead(rosterOf("Ann Lee,\n"
                        "Bo Ray,4\n"
                        "Cy Orr,2\n"),
               {.roles = {"name", "skill"}, .names = {"Ann Lee", "Bo Ray", "Cy Orr"}, .ratings = {{blank}, {4}, {2}}});
}

TEST(Titles, AreNotALongFirstRow) {
    expectRead(rosterOf("Ann Lee, Keeper, Left, Owls\n"
                        "Bo Ray, Forward\n"
                        "Cy Orr, Back\n"),
               {.roles = {"name", "keep", "keep", "keep"}, .names = {"Ann Lee", "Bo Ray", "Cy Orr"}});
}

TEST(Titles, AreNotNeededForNamesInTwoColumns) {
    expectRead(rosterOf("Ann,Lee,3\n"
                        "Bo,Ray,4\n"),
               {.roles = {"first-name", "last-name", "skill"}, .names = {"Ann Lee", "Bo Ray"}, .ratings = {{3}, {4}}});
}

TEST(Titles, AreNotTheFirstOfBareNames) {
    expectRead(rosterOf("Ann\n"
                        "Bo\n"
                        "Max\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo", "Max"}});
}

TEST(Titles, MayStandAboveANumberedList) {
    expectRead(rosterOf("Players\n"
                        "1. Ann\n"
                        "2. Bo\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo"}});
}

TEST(Titles, AreNotTheFirstOfNumberedPlayers) {
    expectRead(rosterOf("Player 1\n"
                        "Player 2\n"
                        "Player 3\n"),
               {.roles = {"name"}, .names = {"Player 1", "Player 2", "Player 3"}});
}

TEST(Titles, AreNotNeededForLastCommaFirst) {
    expectRead(rosterOf("Holm, Nils\n"
                        "Lee, Ann\n"
                        "Ray, Bo\n"),
               {.roles = {"name"}, .names = {"Holm, Nils", "Lee, Ann", "Ray, Bo"}});
}

TEST(Titles, MayStandAboveLastCommaFirst) {
    expectRead(rosterOf("Name\n"
                        "Holm, Nils\n"
                        "Lee, Ann\n"
                        "Ray, Bo\n"),
               {.roles = {"name"}, .names = {"Holm, Nils", "Lee, Ann", "Ray, Bo"}});
}

TEST(Titles, MayBePartedBySpaces) {
    expectRead(rosterOf("Name Skill\n"
                        "Ann Lee 3\n"
                        "Bo 4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann Lee", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, MayHaveLinesAboveThem) {
    expectRead(rosterOf("Season,2026\n"
                        "Coach,Ames\n"
                        "\n"
                        "Name,Skill\n"
                        "Ann,3\n"
                        "Bo,4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, MayBeNumbers) {
    expectRead(rosterOf("Name,1,2\n"
                        "Ann,3,4\n"
                        "Bo,4,2\n"),
               {.roles = {"name", "skill", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3, 4}, {4, 2}}});
}

TEST(Titles, MayBeUnknownWords) {
    expectRead(rosterOf("Who,Zest\n"
                        "Ann,3\n"
                        "Bo,good\n"
                        "Cy,4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {blank}, {4}}});
}

TEST(Titles, ShowWhereANameHasAnUnquotedComma) {
    expectRead(rosterOf("Name,Skill\n"
                        "Holm, Nils,3\n"
                        "Bo,4\n"),
               {.roles = {"name", "skill"}, .names = {"Holm, Nils", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, MayNameTeamsSideBySide) {
    expectRead(rosterOf("Team 1,,Team 2,\n"
                        "Ann,3,Bo,5\n"
                        "Cy,4,,\n"),
               {.roles = {"name", "skill", "team"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {5}, {4}}});
}

TEST(Titles, AreNotAFirstPlayerWhoIsRatedInWords) {
    expectRead(rosterOf("Ann,M,Beginner\n"
                        "Bo,F,Advanced\n"
                        "Cy,F,Beginner\n"),
               {.roles = {"name", "category", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{1}, {2}, {1}}});
}

TEST(Titles, AreNotALineOfNames) {
    expectRead(rosterOf("Ann, Bo, Cy, Di"), {.roles = {"name"}, .names = {"Ann", "Bo", "Cy", "Di"}});
}

TEST(Titles, MayRepeatForListsSideBySide) {
    expectRead(rosterOf("Name,Skill,,Name,Skill\n"
                        "Ann,3,,Bo,5\n"
                        "Cy,4,,,\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {5}, {4}}});
}

TEST(Titles, AreNotTheHeadingOfASignUpList) {
    expectRead(rosterOf("Friday 7 pm\n"
                        "1. Ann\n"
                        "2. Bo\n"
                        "3.\n"
                        "Waitlist:\n"
                        "1. Cy\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo", "Cy"}, .sittingOut = {"Cy"}});
}

TEST(Titles, MaxAndMinAreNamesExceptAsAPairAtTheFoot) {
    expectRead(rosterOf("Name,Skill\n"
                        "Max,2\n"
                        "Min,5\n"
                        "Ann,3\n"
                        "Min,2\n"
                        "Max,5\n"),
               {.roles = {"name", "skill"}, .names = {"Max", "Min", "Ann"}, .ratings = {{2}, {5}, {3}}});
}

TEST(Titles, MayTakeASurveysThreeRows) {
    expectRead(rosterOf("Finished,Q1,Q2\n"
                        "Finished,Your name,Rate yourself\n"
                        "{id},{id},{id}\n"
                        "1,Ann,3\n"
                        "1,Bo,4\n"),
               {.roles = {"keep", "name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, MayBeGroupedByAnUpperRow) {
    expectRead(rosterOf("Name,Ratings,\n"
                        ",Speed,Aim\n"
                        "Ann,3,4\n"
                        "Bo,4,2\n"),
               {.roles = {"name", "skill", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3, 4}, {4, 2}}});
}

TEST(Titles, MayHaveUnitsUnderThem) {
    expectRead(rosterOf("Name,Height\n"
                        ",(cm)\n"
                        "Ann,170\n"
                        "Bo,181\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{170}, {181}}});
}

TEST(Titles, MayRepeatAmongHeadingsTotalsAndFootnotes) {
    expectRead(rosterOf("Name,Skill\n"
                        "Goalies,\n"
                        "Ann,3\n"
                        "Name,Skill\n"
                        "Max,4\n"
                        "Total,7\n"
                        "* rated in May,\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Max"}, .ratings = {{3}, {4}}});
}

TEST(Titles, ARatedRowWithNoNameIsAPlayerExceptAtTheFoot) {
    expectRead(rosterOf("Name,Skill\n"
                        "Ann,3\n"
                        ",2\n"
                        "Bo,4\n"
                        ",9\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Player 2", "Bo"}, .ratings = {{3}, {2}, {4}}});
}

TEST(Titles, MayBeInMarkdown) {
    expectRead(rosterOf("| Name | Skill |\n"
                        "|---|---|\n"
                        "| Ann | 3 |\n"
                        "| Bo | 4 |\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(Titles, MayRunDownTheFirstColumn) {
    expectRead(
        rosterOf("Name,Ann,Bo,Cy\n"
                 "Speed,3,4,5\n"
                 "Passing,2,2,1\n"),
        {.roles = {"name", "skill", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3, 2}, {4, 2}, {5, 1}}});
}

TEST(Titles, NeedNoColumnOfNames) {
    expectRead(rosterOf("Length,Width\n"
                        "5.1,3.5\n"
                        "4.9,3\n"),
               {.roles = {"skill", "skill"}, .names = {"Player 1", "Player 2"}, .ratings = {{5.1, 3.5}, {4.9, 3}}});
}

TEST(Titles, MayNameThePlayersByTheirIds) {
    expectRead(rosterOf("id,pace\n"
                        "7,3\n"
                        "9,4\n"),
               {.roles = {"name", "skill"}, .names = {"7", "9"}, .ratings = {{3}, {4}}});
}

TEST(Message, HasKeycapNumbersAndReserves) {
    expectRead(rosterOf("⚽ *Jueves 20:00*\n"
                        "1️⃣ Ann\n"
                        "2️⃣ Bo\n"
                        "🔟 Cy\n"
                        "*Suplentes:*\n"
                        "1. Di\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo", "Cy", "Di"}, .sittingOut = {"Di"}});
}

TEST(Message, HasSectionsForInOutAndMaybe) {
    expectRead(rosterOf("IN (2)\n"
                        "Ann\n"
                        "Bo\n"
                        "OUT (1)\n"
                        "Cy\n"
                        "Maybe\n"
                        "Di\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo", "Cy", "Di"}, .sittingOut = {"Cy", "Di"}});
}

TEST(Message, MarksWhoIsOutBesideTheName) {
    expectRead(rosterOf("❌ Ann\n"
                        "✅ Bo\n"
                        "Cy ✅\n"
                        "Di - out\n"
                        "Ed (maybe)\n"
                        "Flo\n"),
               {.roles = {"name", "plays"},
                .names = {"Ann", "Bo", "Cy", "Di", "Ed", "Flo"},
                .sittingOut = {"Ann", "Di", "Ed"}});
}

TEST(Message, IsAChatLogWhoseLastWordCounts) {
    expectRead(rosterOf("[3/9/2026, 18:02:11] Ann Orr: in\n"
                        "[3/9/2026, 18:03:40] Bo: in\n"
                        "[3/9/2026, 18:05:00] Bo: out, sorry\n"),
               {.roles = {"name", "plays"}, .names = {"Ann Orr", "Bo"}, .sittingOut = {"Bo"}});
}

TEST(Message, HasRatingsAfterAnySeparatorAndABankAccount) {
    expectRead(rosterOf("Sunday hoops - bring a shirt\n"
                        "Ann - 4\n"
                        "Bo 3 (late)\n"
                        "Cy: 2\n"
                        "Bank: 11999998888\n"),
               {.roles = {"name", "skill", "keep"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{4}, {3}, {2}}});
}

TEST(Message, RatesOnlySome) {
    expectRead(rosterOf("Ann\n"
                        "Bo 5\n"
                        "Cy\n"
                        "Di\n"
                        "Ed 2\n"),
               {.roles = {"name", "skill"},
                .names = {"Ann", "Bo", "Cy", "Di", "Ed"},
                .ratings = {{blank}, {5}, {blank}, {blank}, {2}}});
}

TEST(Message, HasAHeadingAndAPlayerCalledCoach) {
    expectRead(rosterOf("Away: at the Owls\n"
                        "\n"
                        "Ann\n"
                        "Coach\n"
                        "Bo\n"),
               {.roles = {"name"}, .names = {"Ann", "Coach", "Bo"}});
}

TEST(Message, PutsEachRatingOnALineOfItsOwn) {
    expectRead(rosterOf("Ann\n"
                        "4\n"
                        "Bo\n"
                        "5\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{4}, {5}}});
}

TEST(Message, RunsOnWithRatings) {
    expectRead(rosterOf("Ann 4, Bo 5, Cy 3"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{4}, {5}, {3}}});
}

TEST(Message, RunsOnOverSeveralLines) {
    expectRead(rosterOf("Ann, Bo, Cy, Di,\n"
                        "Ed, Flo\n"),
               {.roles = {"name"}, .names = {"Ann", "Bo", "Cy", "Di", "Ed", "Flo"}});
}

TEST(Message, IsALineOfMailAddresses) {
    expectRead(rosterOf("Ann Orr <a@x.org>; Bo Lee <b@x.org>; Cy Ray <c@x.org>"),
               {.roles = {"name", "keep"}, .names = {"Ann Orr", "Bo Lee", "Cy Ray"}});
}

TEST(Message, ListsTeamsWithBullets) {
    expectRead(rosterOf("Team 1\n"
                        "• Ann\n"
                        "• Bo\n"
                        "\n"
                        "Team 2\n"
                        "• Cy\n"),
               {.roles = {"name", "team"}, .names = {"Ann", "Bo", "Cy"}});
}

TEST(AroundThePlayers, ARowOfDatesIsSkipped) {
    expectRead(rosterOf("Name,Essay\n"
                        "Date,Sep 3\n"
                        "Ann,3\n"
                        "Bo,4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(AroundThePlayers, ExamplesFreePlacesAndFootersAreSkipped) {
    expectRead(rosterOf("Name,Run\n"
                        "Example: Jo,3\n"
                        "Ann,3\n"
                        "TBD,\n"
                        "Bo,4\n"
                        "Page 1 of 1,\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(AroundThePlayers, HeadingsAreSkippedAndMaySitPlayersOut) {
    expectRead(
        rosterOf("Name,Run\n"
                 "U12 Girls,\n"
                 "Ann,3\n"
                 "Goalies (1),\n"
                 "Bo,4\n"
                 "Not playing,\n"
                 "Cy,1\n"),
        {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {4}, {1}}, .sittingOut = {"Cy"}});
}

TEST(AroundThePlayers, AKeyUnderneathIsSkipped) {
    expectRead(rosterOf("Name,Run\n"
                        "Ann,3\n"
                        "Bo,4\n"
                        "Cy,1\n"
                        "Di,2\n"
                        "\n"
                        "Key,\n"
                        "1,Weak\n"
                        "5,Strong\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy", "Di"}, .ratings = {{3}, {4}, {1}, {2}}});
}

TEST(AroundThePlayers, TotalsAtTheSideAreNotCounted) {
    expectRead(rosterOf("Name,Run,,,\n"
                        "Ann,3,,Players,4\n"
                        "Bo,4,,Teams,2\n"
                        "Cy,1,,,\n"
                        "Di,2,,,\n"),
               {.roles = {"name", "skill", "keep", "keep"},
                .names = {"Ann", "Bo", "Cy", "Di"},
                .ratings = {{3}, {4}, {1}, {2}}});
}

TEST(AroundThePlayers, CountsAndAveragesAreSkipped) {
    expectRead(rosterOf("Name,Run\n"
                        "Ann,3\n"
                        "Bo,4\n"
                        "2 players,7\n"
                        "Avg. per player,3.5\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(AroundThePlayers, HeadingsOfListsBecomeACategory) {
    expectRead(rosterOf("Boys,Girls\n"
                        "Bo,Ann\n"
                        "Cy,Di\n"
                        "Ed,\n"),
               {.roles = {"name", "category"}, .names = {"Bo", "Ann", "Cy", "Di", "Ed"}});
}

TEST(AroundThePlayers, HeadingsOfTiersBecomeARating) {
    expectRead(rosterOf("Tier 1,Tier 2\n"
                        "Ann,Bo\n"
                        "Cy,Di\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy", "Di"}, .ratings = {{1}, {2}, {1}, {2}}});
}

TEST(AroundThePlayers, QuotesAroundWholeLinesAreDropped) {
    expectRead(rosterOf("\"Name,Run\"\n"
                        "\"Ann,3\"\n"
                        "\"Bo,4\"\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(AroundThePlayers, WhatIsSkippedIsNamedWithItsRowAndReason) {
    const std::string notes = notesOn("Spring\n"
                                      "Name,Skill\n"
                                      "Ann,3\n"
                                      "Bo,4\n"
                                      "Mean,3.5\n");
    EXPECT_THAT(notes, HasSubstr("row 1 (above the table): Spring"));
    EXPECT_THAT(notes, HasSubstr("row 5 (a total or an average)"));
}

TEST(AroundThePlayers, ARowWithACellTooManyIsPointedOut) {
    EXPECT_THAT(notesOn("Name,Skill\n"
                        "Ann,3\n"
                        "Lee,Bo,4\n"
                        "Cy,2\n"
                        "Di,2\n"),
                HasSubstr("line up: 3"));
}

} // namespace
} // namespace evensides::test
