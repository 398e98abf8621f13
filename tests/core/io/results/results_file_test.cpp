#include "core/io/export/workbook_writer.h"
#include "tests/core/results/club.h"

namespace evensides::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Each as "Ann Orr 3-2 Bo Lee". A question mark is put before those who are not in the roster.
std::vector<std::string> gamesIn(const QByteArray& log, Roster roster = smallClub()) {
    importLog(roster, log);
    std::vector<std::string> games;
    for (const Game& game : std::as_const(roster.season.games)) {
        const QString score = QString(" %1-%2 ").arg(game.first.score.value()).arg(game.second.score.value());
        games.push_back(namesOf(roster, game.first.players) + score.toStdString() +
                        namesOf(roster, game.second.players));
    }
    return games;
}

std::string refusalOf(const QByteArray& log, Roster roster = smallClub()) {
    const Roster before = roster;
    try {
        importLog(roster, log);
    } catch (const InputError& error) {
        EXPECT_EQ(roster, before);
        return error.what();
    }
    return "It was read.";
}

std::string warningsOn(const QByteArray& log, Roster roster = smallClub()) {
    return importLog(roster, log).warnings.join('\n').toStdString();
}

QList<QDate> datesOf(const QByteArrayList& cells) {
    Roster roster = smallClub();
    importLog(roster, "Date\tA\tB\tScore\n" + cells.join("\tAnn Orr\tBo Lee\t1-0\n") + "\tAnn Orr\tBo Lee\t1-0\n");
    QList<QDate> dates;
    for (const Game& game : std::as_const(roster.season.games))
        dates << game.date;
    return dates;
}

const QByteArray usualTitles = "Date,Team A,Team B,Score A,Score B\n";

TEST(ResultsFile, ARowPerGameIsReadUnderAnyUsualTitles) {
    for (const char* log : {
             "Date,Team A,Team B,Score A,Score B\n2026-01-05,Ann Orr; Bo Lee,Cy Ray; Di Fox,3,2",
             "Home,Home goals,Away goals,Away\n\"Ann Orr, Bo Lee\",3,2,\"Cy Ray, Di Fox\"",
             "Away,Home,Score\nCy Ray & Di Fox,Ann Orr and Bo Lee,2-3",
             "Team 1,Score,Team 2,Score\nAnn Orr / Bo Lee,3,Cy Ray + Di Fox,2",
             "Datum;Mannschaft 1;Mannschaft 2;Ergebnis\n5.1.2026;Ann Orr, Bo Lee;Cy Ray, Di Fox;3:2",
             "Red defence,Red attack,Blue defence,Blue attack,Red score,Blue score\nAnn Orr,Bo Lee,Cy Ray,Di Fox,3,2",
             "A1,A2,B1,B2,ScoreA,ScoreB\nAnn Orr,Bo Lee,Cy Ray,Di Fox,3,2",
             "Team 1 player 1,Team 1 player 2,Team 2 player 1,Team 2 player 2,Score\nAnn Orr,Bo Lee,Cy Ray,Di Fox,3-2",
             "Owls,Foxes,Owls points,Foxes points\nAnn Orr|Bo Lee,Cy Ray|Di Fox,3,2",
             "Team A,Team A players,Team B,Team B players,Score\nOwls,Ann Orr;Bo Lee,Foxes,Cy Ray;Di Fox,3-2",
             "Winner 1,Winner 2,Loser 1,Loser 2,Score\nAnn Orr,Bo Lee,Cy Ray,Di Fox,2-3",
             "Monday league,,\n,,\nA,B,Score\nAnn;Bo,Cy;Di,3-2",
         })
        EXPECT_THAT(gamesIn(log), ElementsAre("Ann Orr, Bo Lee 3-2 Cy Ray, Di Fox")) << log;
}

TEST(ResultsFile, ARowPerPlayerIsReadUnderAnyUsualTitles) {
    for (const char* log : {
             "game,date,side,player,score\n1,,A,Ann Orr,3\n1,,A,Bo Lee,3\n1,,B,Cy Ray,2",
             "Match ID,Team,Name,Goals\n7,B,Cy Ray,2\n7,A,Ann Orr,3\n7,A,Bo Lee,3",
             "Date,Team,Player,Team score,Goals\n2026-01-05,Red,Ann Orr,3,1\n,,Bo Lee,,2\n,Blue,Cy Ray,2,2",
             "Game,Player,Score\n1,Ann Orr,3\n1,Cy Ray,2\n1,Bo Lee,3",
             "Game,Team,Players,Score\n1,Red,Ann Orr; Bo Lee,3\n1,Blue,Cy Ray,2",
         })
        EXPECT_THAT(gamesIn(log), ElementsAre("Ann Orr, Bo Lee 3-2 Cy Ray")) << log;
}

TEST(ResultsFile, AWinnerServesInPlaceOfScores) {
    EXPECT_THAT(
        gamesIn("Team A,Team B,Winner\nAnn Orr,Bo Lee,A\nAnn Orr,Bo Lee,Team B\nAnn Orr,Bo Lee,draw\n"
                "Ann Orr,Bo Lee,Bo Lee"),
        ElementsAre("Ann Orr 1-0 Bo Lee", "Ann Orr 0-1 Bo Lee", "Ann Orr 0.5-0.5 Bo Lee", "Ann Orr 0-1 Bo Lee"));
    EXPECT_THAT(gamesIn("Loser,Winner\nAnn Orr,Bo Lee"), ElementsAre("Ann Orr 0-1 Bo Lee"));
    EXPECT_THAT(gamesIn("Game,Player,Result\n1,Ann Orr,L\n1,Bo Lee,W"), ElementsAre("Ann Orr 0-1 Bo Lee"));
    EXPECT_THAT(gamesIn("Game,Team,Player,Winner\n1,Red,Ann Orr,Blue\n1,Blue,Bo Lee,Blue"),
                ElementsAre("Ann Orr 0-1 Bo Lee"));
}

TEST(ResultsFile, OfSeveralSetsThoseWonCount) {
    EXPECT_THAT(gamesIn("Player 1,Player 2,Score\nAnn Orr,Bo Lee,6-4 0-6 7-5"), ElementsAre("Ann Orr 2-1 Bo Lee"));
}

TEST(ResultsFile, GamesMayBeNumberedAfreshEachDay) {
    EXPECT_THAT(gamesIn("Date,Game,Side,Player,Score\n2026-01-05,1,A,Ann Orr,1\n2026-01-05,1,B,Bo Lee,0\n"
                        "2026-01-12,1,A,Cy Ray,2\n2026-01-12,1,B,Di Fox,2"),
                ElementsAre("Ann Orr 1-0 Bo Lee", "Cy Ray 2-2 Di Fox"));
}

TEST(ResultsFile, AWorkbookIsSearchedForTheSheetWithResults) {
    const auto row = [](const QStringList& texts) {
        SheetRow cells;
        for (const QString& text : texts)
            cells.append({.text = text});
        return cells;
    };
    const Sheet players{.name = "Players", .rows = {row({"Name"}), row({"Ann Orr"})}};
    const Sheet games{.name = "Games", .rows = {row({"Home", "Away", "Score"}), row({"Ann Orr", "Bo Lee", "3-2"})}};
    EXPECT_THAT(gamesIn(toWorkbook({players, games})), ElementsAre("Ann Orr 3-2 Bo Lee"));
}

TEST(ResultsFile, ABadRowIsNamedWithItsFileAndCause) {
    const QByteArray good = usualTitles + "2026-01-05,Ann Orr,Bo Lee,1,0\n";
    EXPECT_EQ(refusalOf(good + "2026-01-12,Ann Orr,Bo Lee,three,0"),
              "Cannot read “log.csv”. Row 3, column “Score A”: “three” is not a score.");
    EXPECT_THAT(refusalOf(good + "2026-01-12,Ann Orr,Bo Lee,3,"), HasSubstr("Row 3, column “Score B”: The score is"));
    EXPECT_THAT(refusalOf(good + "2026-01-12,,Bo Lee,3,1"), HasSubstr("Row 3, column “Team A”: The players are"));
    EXPECT_THAT(refusalOf(good + "2026-02-30,Ann Orr,Bo Lee,3,1"), HasSubstr("Row 3, column “Date”"));
    EXPECT_THAT(refusalOf(good + "2026-01-12,Ann Orr,Ann Orr,3,1"),
                HasSubstr("Row 3: “Ann Orr” is in this game twice"));
    EXPECT_THAT(refusalOf("A,B,Winner\nAnn Orr,Bo Lee,C"), HasSubstr("Row 2, column “Winner”: “C” names neither"));
}

TEST(ResultsFile, AGameOfPlayersRowsMustHaveTwoSidesWithOneScoreEach) {
    const QByteArray start = "Game,Side,Player,Score\n1,A,Ann Orr,1\n";
    EXPECT_THAT(refusalOf(start), HasSubstr("Row 2: The game that starts here has only one side"));
    EXPECT_THAT(refusalOf(start + "1,B,Bo Lee,0\n1,C,Cy Ray,0"), HasSubstr("Row 4, column “Side”: This is a third"));
    EXPECT_THAT(refusalOf(start + "1,A,Bo Lee,2\n1,B,Cy Ray,0"), HasSubstr("Row 3, column “Score”: It differs"));
}

TEST(ResultsFile, WhatCouldBeMisreadIsRefused) {
    EXPECT_THAT(refusalOf("A,B,Score A,Score B,Winner\nAnn Orr,Bo Lee,72,80,A"),
                HasSubstr("not the side with the higher"));
    EXPECT_THAT(refusalOf("Player 1,Player 2,Player 3,Player 4,Score 1,Score 2\nAnn,Bo,Cy,Di,1,0"),
                HasSubstr("“Player 3”"));
    EXPECT_THAT(refusalOf("Home,Away,Score\nOwls,Foxes,1-0"), HasSubstr("None of its names is in the roster"));
    EXPECT_THAT(refusalOf("Name,Rating\nAnn Orr,3"), HasSubstr("titles are not those of results"));
}

TEST(ResultsFile, GamesStillToBePlayedArePassedOverWithAWarning) {
    const QByteArray log = usualTitles + "2026-01-05,Ann Orr,Bo Lee,1,0\n2026-01-12,Ann Orr,Bo Lee,,\n2026-01-19,,,,";
    EXPECT_EQ(gamesIn(log).size(), 1U);
    EXPECT_THAT(warningsOn(log), HasSubstr("no result, and were passed over: 3, 4"));
}

TEST(ResultsFile, TheWholeColumnSaysWhetherDayOrMonthComesFirst) {
    EXPECT_THAT(datesOf({"3/4/2026", "13/4/2026"}), ElementsAre(QDate(2026, 4, 3), QDate(2026, 4, 13)));
    EXPECT_THAT(datesOf({"3/4/26", "3/11/26"}), ElementsAre(QDate(2026, 3, 4), QDate(2026, 3, 11)));
    EXPECT_THAT(datesOf({"Mon 5 Jan 2026", "March 2nd, 2026", "2026-04-01T19:30"}),
                ElementsAre(QDate(2026, 1, 5), QDate(2026, 3, 2), QDate(2026, 4, 1)));
    EXPECT_THAT(datesOf({"Week 1", "Week 2"}), ElementsAre(QDate(), QDate()));
}

TEST(ResultsFile, ANameThatFitsTwoPlayersCountsForNeither) {
    const Roster club = clubOf({"Sam Lee", "Sam Ray", "Ann Orr"});
    const QByteArray log = "A,B,Score\nSam,Ann Orr,1-0";
    EXPECT_THAT(gamesIn(log, club), ElementsAre("?Sam 1-0 Ann Orr"));
    EXPECT_THAT(warningsOn(log, club), HasSubstr("Write their names as the roster does: Sam (row 2)"));
}

TEST(ResultsFile, AGuessedNameIsReportedUnlessItsPlayerIsInTheSameGame) {
    const Roster club = clubOf({"William Orr", "Bo Lee"});
    EXPECT_THAT(warningsOn("A,B,Score\nBill Orr,Bo Lee,1-0", club), HasSubstr("“Bill Orr” as William Orr"));
    EXPECT_THAT(gamesIn("A,B,Score\nBill Orr,William Orr,1-0", club), ElementsAre("?Bill Orr 1-0 William Orr"));
}

TEST(ResultsFile, ASurnameMayComeFirst) {
    EXPECT_THAT(gamesIn("A\tB\tScore\nOrr, Ann; Lee, Bo\tRay, Cy\t1-0"), ElementsAre("Ann Orr, Bo Lee 1-0 Cy Ray"));
}

TEST(ResultsFile, ALogThatHasGrownAddsOnlyItsNewGames) {
    const QByteArray game = "2026-01-05,Ann Orr,Zed,1,0\n";
    Roster roster = smallClub();
    EXPECT_EQ(importLog(roster, usualTitles + game + game).added, 2);
    EXPECT_EQ(importLog(roster, usualTitles + game + game + game).added, 1);
    EXPECT_EQ(roster.season.formerPlayers.size(), 1);
    removeImportedGames(roster);
    EXPECT_EQ(roster.season, Season());
}

TEST(ResultsFile, TooManyGamesAreRefused) {
    EXPECT_THAT(refusalOf("A,B,Score\n" + QByteArray("Ann,Bo,1-0\n").repeated(limits::games + 1)),
                HasSubstr("A season can have at most"));
    EXPECT_THAT(refusalOf(QByteArray("1\n").repeated(limits::resultRows + 1)), HasSubstr("Leave out the oldest"));
}

} // namespace
} // namespace evensides::test
