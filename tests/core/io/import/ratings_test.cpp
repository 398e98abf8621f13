#include "core/io/import/ratings/cell_numbers.h"
#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

TEST(Numbers, AreReadAsPeopleWriteThem) {
    const QList<std::pair<QString, double>> numbers{
        {"3,5", 3.5}, {"4 - Good", 4}, {"Good (4)", 4},     {"185 cm", 185}, {"85%", 85},
        {"4/5", 4},   {"★★★☆☆", 3},    {"5'11\"", 71},      {"1:05", 65},    {"３", 3},
        {"2½", 2.5},  {"1,250", 1250}, {"1.250,5", 1250.5}, {"3e0", 3}};
    for (const auto& [cell, value] : numbers)
        EXPECT_EQ(readNumber(cell).value_or(CellNumber{}).value, value) << cell.toStdString();
}

TEST(Numbers, AreNotFoundInNamesDatesOrAddresses) {
    for (const char* cell : {"Player 17", "2026-09-03", "3/9/2026", "inf", "1e999", "12 Main Street", "U10"})
        EXPECT_FALSE(readNumber(cell)) << cell;
}

TEST(Numbers, TakeTheDecimalMarkThatTheFileShows) {
    EXPECT_EQ(ratingsIn(rosterOf("Name;Skill\n"
                                 "Ann;1,250\n"
                                 "Bo;3,5\n"),
                        "Skill"),
              ratings({1.25, 3.5}));
}

TEST(Numbers, BesideHundredsAMarkPartsTheThousandsUnlessAnsweredOtherwise) {
    const QString file = "Name;Elo\n"
                         "Ann;1.250\n"
                         "Bo;990\n";
    EXPECT_EQ(ratingsIn(rosterOf(file), "Elo"), ratings({1250, 990}));
    EXPECT_EQ(ratingsIn(rosterAnswering(file, "1.25"), "Elo"), ratings({1.25, 990}));
}

TEST(Numbers, OtherTextIsABlankAndIsNamed) {
    EXPECT_THAT(notesOn(withNames({{"Skill", "3", "four", "2"}})), HasSubstr("“four” in row 3"));
}

TEST(Numbers, AHandicapWithAPlusIsBetterThanScratch) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Handicap", "+4", "0", "2"}})), "Handicap"), ratings({-4, 0, 2}));
}

TEST(Numbers, AGolfersIndexIsAHandicap) {
    const Roster roster = rosterOf("Golfer,Index\n"
                                   "Ann,+1.2\n"
                                   "Bo,14.5\n");
    EXPECT_EQ(ratingsIn(roster, "Index"), ratings({-1.2, 14.5}));
    EXPECT_EQ(scalesOf(roster), texts({"-2 to 15, lower is better"}));
}

TEST(OddNumbers, AZeroAmongFourFiguresIsABlankUnlessAnsweredOtherwise) {
    const QString file = withNames({{"Elo", "1500", "0", "1320", "1810"}});
    EXPECT_EQ(ratingsIn(rosterOf(file), "Elo"), ratings({1500, blank, 1320, 1810}));
    EXPECT_EQ(ratingsIn(rosterAnswering(file, "Count it as written"), "Elo"), ratings({1500, 0, 1320, 1810}));
}

TEST(OddNumbers, ASurveysCodesAreBlanks) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Rating", "3", "-99", "0", "1", "5", "999", "2", "-99"}})), "Rating"),
              ratings({3, blank, 0, 1, 5, blank, 2, blank}));
}

TEST(OddNumbers, ASlipCountsAsWrittenAndIsAskedAbout) {
    const QString file = withNames({{"Rating", "3", "55", "4", "1", "5"}});
    EXPECT_EQ(ratingsIn(rosterOf(file), "Rating"), ratings({3, 55, 4, 1, 5}));
    EXPECT_EQ(scalesOf(rosterAnswering(file, "It means no rating")), texts({"1 to 5"}));
}

TEST(OddNumbers, RatingsAroundZeroAreNone) {
    EXPECT_EQ(questionsOn(withNames({{"Rating", "3", "-2", "0", "-1", "2", "1"}})), QStringList());
}

QStringList scalesFor(const QList<QStringList>& columns) {
    return scalesOf(rosterOf(withNames(columns)));
}

TEST(Scales, AreSharedByAFewPlayersSkills) {
    EXPECT_EQ(scalesFor({{"Run", "3", "4"}, {"Aim", "9", "2"}}), texts({"1 to 10", "1 to 10"}));
}

TEST(Scales, AreSharedByRatingsAboveAndBelowPar) {
    EXPECT_EQ(scalesFor({{"Attack", "-4.5", "8"}, {"Defense", "2", "-1.5"}}), texts({"-5 to 8", "-5 to 8"}));
}

TEST(Scales, AreNotSharedWithACount) {
    EXPECT_EQ(scalesFor({{"Run", "3", "4"}, {"Years played", "0", "9"}}), texts({"1 to 5", "0 to 10"}));
}

TEST(Scales, ComeFromTheRatingsTheTitleOrTheUnit) {
    EXPECT_EQ(scalesFor({{"Run", "0.3", "1"}, {"Aim (1-7)", "2", "3"}, {"Height", "170 cm", "181 cm"}}),
              texts({"0 to 1", "1 to 7", "170 to 181"}));
}

TEST(Direction, IsDownwardsWhereTheTitleOrTheLabelsSaySo) {
    EXPECT_EQ(scalesFor({{"Level (1 = best)", "3", "4"}}), texts({"1 to 5, lower is better"}));
    EXPECT_EQ(scalesFor({{"Form", "1 - Excellent", "5 - Poor"}}), texts({"1 to 5, lower is better"}));
    EXPECT_EQ(scalesFor({{"Errors", "1", "3"}}), texts({"1 to 5, lower is better"}));
    EXPECT_EQ(scalesFor({{"ERA", "2.86", "6.1"}}), texts({"1 to 10, lower is better"}));
}

TEST(Direction, IsDownwardsForAStopwatchButNotForARatedSprint) {
    EXPECT_EQ(scalesFor({{"40 yd", "5.2", "4.9"}, {"Sprint", "3", "4.5"}}),
              texts({"4 to 6, lower is better", "1 to 5"}));
}

TEST(Direction, IsDownwardsForPlacesAlsoWithTies) {
    EXPECT_EQ(scalesFor({{"Seed", "2", "1"}}), texts({"1 to 2, lower is better"}));
    EXPECT_EQ(scalesFor({{"Rank", "3", "3", "3", "1", "1", "6"}}), texts({"1 to 6, lower is better"}));
}

TEST(Direction, OfARankingThatManyShareIsAQuestion) {
    const QString file = withNames({{"Ranking", "3", "3", "5"}});
    EXPECT_EQ(scalesOf(rosterOf(file)), texts({"1 to 5"}));
    EXPECT_EQ(scalesOf(rosterAnswering(file, "Lower is better")), texts({"1 to 5, lower is better"}));
}

TEST(Direction, IsDownwardsForAnUnknownColumnThatFallsAsTheSkillsRise) {
    EXPECT_EQ(scalesFor({{"Skill", "1", "2", "2", "3", "4", "4", "5", "5"},
                         {"Poule", "4", "4", "3", "3", "1", "2", "2", "1"}}),
              texts({"1 to 5", "1 to 5, lower is better"}));
}

TEST(Direction, IsDownwardsForAGolfersAverage) {
    EXPECT_EQ(scalesOf(rosterOf("Golfer,AVG\n"
                                "Ann,39.8\n"
                                "Bo,45.2\n")),
              texts({"0 to 100, lower is better"}));
}

QList<Rating> levelsRead(const QStringList& column) {
    return ratingsIn(rosterOf(withNames({column})), column.front());
}

TEST(Words, AShortFormIsTheSameLevel) {
    EXPECT_EQ(levelsRead({"Level", "Beginner", "Int", "Intermediate", "Advanced"}), ratings({1, 2, 2, 3}));
}

TEST(Words, AnUnknownOneIsAQuestionAndDoesNotLoseTheColumn) {
    const QStringList column{"Level", "Beginner", "Rusty", "Advanced", "Rusty", "Beginner"};
    EXPECT_EQ(levelsRead(column), ratings({1, blank, 2, blank, 1}));
    EXPECT_EQ(ratingsIn(rosterAnswering(withNames({column}), "Above “Beginner”"), "Level"), ratings({1, 2, 3, 2, 1}));
}

TEST(Words, SentencesAreOrderedByWhatTheySay) {
    const QString never = "I have never held a disc";
    const QString sometimes = "It lands some of the time";
    const QString always = "I always hit my receiver";
    const QStringList column{"Throws", sometimes, always, never, never, sometimes, always};
    EXPECT_EQ(levelsRead(column), ratings({2, 3, 1, 1, 2, 3}));
    EXPECT_EQ(ratingsIn(rosterAnswering(withNames({column}), "The other way round"), "Throws"),
              ratings({2, 1, 3, 3, 2, 1}));
}

TEST(Grades, NeedNoKnownTitleWhereNothingElseIsRated) {
    EXPECT_EQ(levelsRead({"Einstufung", "B", "A", "C"}), ratings({2, 3, 1}));
}

TEST(Grades, MayBeInAnotherScriptOrHaveATierS) {
    EXPECT_EQ(levelsRead({"Уровень", "Б", "А", "В"}), ratings({2, 3, 1}));
    EXPECT_EQ(levelsRead({"Tier", "A", "S", "B"}), ratings({2, 3, 1}));
}

TEST(GameRanks, CountEveryStepOfTheirLadderInAnySpelling) {
    EXPECT_EQ(levelsRead({"Rank", "Silver 4", "Gold 2", "gold II", "Plat 4", "Gold 1-4"}), ratings({1, 7, 7, 9, 6.5}));
}

TEST(GameRanks, TellTheGameByItsTiers) {
    EXPECT_EQ(levelsRead({"Rank", "Diamond 1", "Diamond 3", "Ascendant 1"}), ratings({1, 3, 4}));
}

TEST(GameRanks, AskWhereGamesDisagree) {
    const QString file = withNames({{"Rank", "Gold 1", "Gold 3", "Silver 2"}});
    EXPECT_EQ(questionsOn(file), texts({"In “Rank”, which rank is higher: “Gold 1” or “Gold 3”?"}));
    EXPECT_EQ(ratingsIn(rosterAnswering(file, "Gold 3"), "Rank"), ratings({4, 6, 2}));
}

TEST(Direction, TheFirstSeedIsTheBest) {
    EXPECT_EQ(scalesOf(rosterOf(withNames({{"Seed", "1", "3", "1", "2", "3"}}))), texts({"1 to 5, lower is better"}));
}

TEST(Direction, AnIndexWithAFewPlusSignsIsAHandicap) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Index", "+2", "8.5", "21"}})), "Index"), ratings({-2, 8.5, 21}));
}

TEST(Levels, MayBeVolleyballsLetters) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Level", "BB", "AA", "B", "A"}})), "Level"), ratings({2, 4, 1, 3}));
}

TEST(Levels, YesIsAboveNo) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Experienced?", "Yes", "No", "Yes"}})), "Experienced?"),
              ratings({2, 1, 2}));
}

TEST(Levels, UnknownCodesAreOfferedInTheOrderOfTheAlphabet) {
    const Roster roster = rosterAnswering(withNames({{"Reading level", "M", "J", "P", "K"}}), "Yes");
    EXPECT_EQ(ratingsIn(roster, "Reading level"), ratings({3, 1, 4, 2}));
}

TEST(Numbers, ScratchAndNeverPlayedAreZero) {
    EXPECT_EQ(ratingsOf(rosterOf(withNames(
                  {{"Handicap", "Scratch", "12", "7"}, {"Experience", "2-4 years", "Never played", "First season"}}))),
              ratingRows({{0, 3}, {12, 0}, {7, 0}}));
}

TEST(Numbers, AProvisionalChessRatingCounts) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Rating", "1320P", "1100/10", "(1200)", "UNR"}})), "Rating"),
              ratings({1320, 1100, 1200, blank}));
}

TEST(Levels, AFullStopOrFullWidthLettersMakeNoNewLevel) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Level", "Good.", "Poor", "good", "Ｇｏｏｄ"}})), "Level"),
              ratings({2, 1, 2, 2}));
}

} // namespace
} // namespace evensides::test
