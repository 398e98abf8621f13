#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

TEST(TitlesIn, Italian) {
    expectRead(rosterOf("Cognome;Nome;Età;Livello\n"
                        "Rossi;Ugo;36;7\n"
                        "Neri;Sara;25;5\n"),
               {.roles = {"last-name", "first-name", "keep", "skill"},
                .names = {"Ugo Rossi", "Sara Neri"},
                .ratings = {{7}, {5}}});
}

TEST(TitlesIn, Dutch) {
    expectRead(rosterOf("Voornaam;Tussenvoegsel;Achternaam;Aanwezig\n"
                        "Daan;de;Vries;ja\n"
                        "Bram;;Smit;nee\n"),
               {.roles = {"first-name", "last-name", "last-name", "plays"},
                .names = {"Daan de Vries", "Bram Smit"},
                .sittingOut = {"Bram Smit"}});
}

TEST(TitlesIn, Russian) {
    expectRead(rosterOf("Фамилия;Имя;Возраст;Рейтинг\n"
                        "Орлов;Пётр;40;5\n"
                        "Лис;Анна;28;3\n"),
               {.roles = {"last-name", "first-name", "keep", "skill"},
                .names = {"Пётр Орлов", "Анна Лис"},
                .ratings = {{5}, {3}}});
}

TEST(TitlesIn, Arabic) {
    expectRead(rosterOf("الاسم,العمر,المستوى\n"
                        "سارة,١٢,٤\n"
                        "علي,١١,٣\n"),
               {.roles = {"name", "keep", "skill"}, .names = {"سارة", "علي"}, .ratings = {{4}, {3}}});
}

TEST(TitlesIn, Japanese) {
    expectRead(rosterOf("氏名,背番号,レベル\n"
                        "山田,7,4\n"
                        "佐藤,10,3\n"),
               {.roles = {"name", "keep", "skill"}, .names = {"山田", "佐藤"}, .ratings = {{4}, {3}}});
}

TEST(SkillColumn, MayBeAllZeros) {
    expectRead(rosterOf("Name,Skill\n"
                        "A1,0\n"
                        "A2,0\n"
                        "A3,0\n"),
               {.roles = {"name", "skill"}, .names = {"A1", "A2", "A3"}, .ratings = {{0}, {0}, {0}}});
}

TEST(SkillColumn, MayRiseEvenlyUnderAnUnknownTitle) {
    expectRead(rosterOf("Name,Zest\n"
                        "Ann,1\n"
                        "Bo,2\n"
                        "Cy,3\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{1}, {2}, {3}}});
}

TEST(SkillColumn, MayBeSignedButIsNoRowNumber) {
    expectRead(rosterOf("#,Name,Plus-minus\n"
                        "1,Ann,-1.5\n"
                        "2,Bo,−2\n"
                        "3,Cy,+3\n"),
               {.roles = {"keep", "name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{-1.5}, {-2}, {3}}});
}

TEST(SkillColumn, IsNoShirtNumberOrYear) {
    expectRead(rosterOf("Name,#,No.,Year,Zest\n"
                        "Ann,7,4,2014,3\n"
                        "Bo,23,9,2015,4\n"),
               {.roles = {"name", "keep", "keep", "keep", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(SkillColumn, IsExperienceButNotAgeGradeOrAFlag) {
    expectRead(rosterOf("Name,Age,Grade,Captain,Years of experience\n"
                        "Ann,9,4,1,2\n"
                        "Bo,10,5,0,3\n"
                        "Cy,11,5,0,0\n"),
               {.roles = {"name", "keep", "category", "category", "skill"},
                .names = {"Ann", "Bo", "Cy"},
                .ratings = {{2}, {3}, {0}}});
}

TEST(SkillColumn, IsALetterGradeButNotASection) {
    expectRead(rosterOf("Name,Grade,Section\n"
                        "Ann,B,A\n"
                        "Bo,D,B\n"
                        "Cy,A,B\n"),
               {.roles = {"name", "skill", "category"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {1}, {4}}});
}

TEST(SkillColumn, IsNotATotalOfOthers) {
    expectRead(rosterOf("Name,Run,Aim,Total\n"
                        "Ann,3,4,7\n"
                        "Bo,1,2,3\n"),
               {.roles = {"name", "skill", "skill", "keep"}, .names = {"Ann", "Bo"}, .ratings = {{3, 4}, {1, 2}}});
}

TEST(SkillColumn, IsAnOverallThatIsAJudgementOfItsOwn) {
    expectRead(
        rosterOf("Name,Overall,Run,Aim\n"
                 "Ann,1,3,4\n"
                 "Bo,5,1,2\n"),
        {.roles = {"name", "skill", "skill", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{1, 3, 4}, {5, 1, 2}}});
}

TEST(SkillColumn, IsAnAverageThatStandsAlone) {
    expectRead(rosterOf("Name,Average\n"
                        "Ann,3.2\n"
                        "Bo,4\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3.2}, {4}}});
}

TEST(SkillColumn, MaySpeakOfTeamsAndConflicts) {
    expectRead(rosterOf("Name,Team spirit,Conflict handling\n"
                        "Ann,3,2\n"
                        "Bo,4,5\n"),
               {.roles = {"name", "skill", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3, 2}, {4, 5}}});
}

TEST(SkillColumn, MayBeASurveysAnswersButNotAnAgeBand) {
    expectRead(rosterOf("Name,Fit?,Experience,Band\n"
                        "Ann,Very fit,1-2 years,9-10\n"
                        "Bo,Not fit,5+ years,11-12\n"),
               {.roles = {"name", "skill", "skill", "keep"}, .names = {"Ann", "Bo"}, .ratings = {{2, 1.5}, {1, 5}}});
}

TEST(SkillColumn, IsABattingAverageButNotAShirt) {
    expectRead(rosterOf("Name,Top,Avg\n"
                        "Ann,#7,.312\n"
                        "Bo,#2,.280\n"),
               {.roles = {"name", "keep", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{0.312}, {0.28}}});
}

TEST(SkillColumn, IsNotAnUntitledShirtNumber) {
    expectRead(rosterOf("7,Ann,4\n"
                        "23,Bo,5\n"
                        "11,Cy,2\n"),
               {.roles = {"keep", "name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{4}, {5}, {2}}});
}

TEST(SkillColumn, IsNotGamesToBeMissed) {
    expectRead(rosterOf("Name,Run,How many games will you miss?\n"
                        "Ann,3,0\n"
                        "Bo,4,2\n"),
               {.roles = {"name", "skill", "keep"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(SkillColumn, MayHoldRangesOrInitials) {
    expectRead(
        rosterOf("Name,Rating,Level,Position 1\n"
                 "Ann,2.5-3.0,H,1\n"
                 "Bo,3.0/3.5,l,4\n"),
        {.roles = {"name", "skill", "skill", "category"}, .names = {"Ann", "Bo"}, .ratings = {{2.75, 3}, {3.25, 1}}});
}

TEST(SkillColumn, MayBeATimeSpanInWords) {
    expectRead(rosterOf("Name,Experience\n"
                        "Ann,None\n"
                        "Bo,Less than 1 year\n"
                        "Cy,9 months\n"
                        "Di,Over 5 years\n"
                        "Ed,n/a\n"),
               {.roles = {"name", "skill"},
                .names = {"Ann", "Bo", "Cy", "Di", "Ed"},
                .ratings = {{0}, {0.5}, {0.75}, {5}, {blank}}});
}

TEST(SkillColumn, MayBeginAtNone) {
    expectRead(rosterOf("Name,Experience\n"
                        "Ann,None\n"
                        "Bo,Advanced\n"
                        "Cy,Beginner\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{1}, {3}, {2}}});
}

TEST(SkillColumn, IsNoTimeOfDayOrDate) {
    expectRead(rosterOf("Name,Time,Level,Rating date\n"
                        "Ann,18:00,3,45901\n"
                        "Bo,19:30,4,45902\n"
                        "Updated 9/1/2026,,,\n"),
               {.roles = {"name", "keep", "skill", "keep"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(SkillColumn, IsNoCourtYearOrDeposit) {
    expectRead(
        rosterOf("Name,Court,Yr,Deposit,Rating\n"
                 "Ann,1,4,25,3\n"
                 "Bo,2,5,50,4\n"),
        {.roles = {"name", "category", "category", "keep", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3}, {4}}});
}

TEST(SkillColumn, MayBeAHeightWithADash) {
    expectRead(rosterOf("Name,Height\n"
                        "Ann,5-11\n"
                        "Bo,6-2\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{71}, {74}}});
}

TEST(SkillColumn, HasABlankWhereASpreadsheetMadeADate) {
    expectRead(rosterOf("Name,Rating\n"
                        "Ann,3-\n"
                        "Bo,04-May\n"
                        "Cy,4 or 5\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {blank}, {4.5}}});
}

TEST(SkillColumn, MayLieBetweenTwoWords) {
    expectRead(rosterOf("Name,Level\n"
                        "Ann,Advanced\n"
                        "Bo,Beginner/Intermediate\n"
                        "Cy,Beginner\n"),
               {.roles = {"name", "skill"}, .names = {"Ann", "Bo", "Cy"}, .ratings = {{3}, {2}, {1}}});
}

TEST(SkillColumn, SharesItsWordsWithItsNeighbour) {
    expectRead(rosterOf("Name,Run,Aim\n"
                        "Ann,Good,Poor\n"
                        "Bo,Fair,good\n"),
               {.roles = {"name", "skill", "skill"}, .names = {"Ann", "Bo"}, .ratings = {{3, 1}, {2, 3}}});
}

TEST(SkillColumn, IsNoRunningNumber) {
    const QString file =
        withNames({{"Ref", "4100", "4101", "4102", "4103", "4104", "4105"}, {"Zest", "1", "4", "2", "5", "3", "1"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Zest"}));
    EXPECT_EQ(skillsOf(rosterAnswering(file, "Count it")), texts({"Ref", "Zest"}));
}

TEST(SkillColumn, IsNoRoomNumberUnderWhateverTitle) {
    const QString file =
        withNames({{"Aula", "101", "204", "101", "204", "101", "204"}, {"Zest", "1", "4", "2", "5", "3", "1"}});
    EXPECT_EQ(rolesOf(rosterOf(file)), texts({"name", "category", "skill"}));
}

TEST(SkillColumn, IsNoSchoolYearEvenWhereNothingElseIsRated) {
    const QString file = withNames({{"Grade", "10", "12", "11", "12"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), QStringList());
    EXPECT_EQ(questionsOn(file), texts({"Should “Grade”, with values such as “10”, “12”, “11”, count as a skill?"}));
}

TEST(SkillColumn, IsNoWish) {
    const QString file = withNames({{"Elo", "1500", "1200", "1800"}, {"Keen on attack", "1", "5", "3"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Elo"}));
}

TEST(SkillColumn, IsNoRankingOfChoices) {
    const QString file = withNames({{"Robots", "1", "2", "3", "1", "3", "2"},
                                    {"Rivers", "2", "1", "1", "3", "2", "3"},
                                    {"Rockets", "3", "3", "2", "2", "1", "1"},
                                    {"Skill", "4", "4", "1", "5", "2", "3"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Skill"}));
}

TEST(SkillColumn, IsNoAnswerThatMerelyBeginsLikeARating) {
    const QString file = withNames({{"Join the chat", "Okay, tonight", "Okay, done", "Okay, done"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), QStringList());
}

TEST(SkillColumn, OnAnotherScaleAndUnderAnUnknownTitleIsAskedAbout) {
    const QString file = withNames({{"Miles away", "28", "4"}, {"Speed", "4", "5"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Miles away", "Speed"}));
    EXPECT_EQ(skillsOf(rosterAnswering(file, "Do not count it")), texts({"Speed"}));
    EXPECT_EQ(questionsOn(withNames({{"Zest", "28", "4"}, {"Grit", "3", "2"}})), QStringList());
}

TEST(SkillColumn, MayBeFilledInForAFewOnly) {
    EXPECT_EQ(ratingsIn(rosterOf(withNames({{"Rating", "new", "4", "new", "new", "2"}})), "Rating"),
              ratings({blank, 4, blank, blank, 2}));
}

TEST(SkillColumn, OfATemplateCountsWithANoteThatAllAreEqual) {
    const QString file = withNames({{"Regate", "3", "3", "3", "3", "3", "3"},
                                    {"Remate", "3", "3", "3", "3", "3", "3"},
                                    {"Speed", "1", "4", "2", "5", "3", "1"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Regate", "Remate", "Speed"}));
    EXPECT_THAT(notesOn(file), HasSubstr("even out nothing: Regate, Remate."));
}

TEST(CountedOnce, AColumnThatFollowsFromAnotherOnEitherSideOfIt) {
    const QStringList handicap{"Handicap", "3", "9", "14", "5", "18", "11", "7", "16"};
    const QStringList bucket{"Bucket", "1", "2", "3", "1", "4", "3", "2", "4"};
    EXPECT_EQ(skillsOf(rosterOf(withNames({handicap, bucket}))), texts({"Handicap"}));
    EXPECT_EQ(skillsOf(rosterOf(withNames({bucket, handicap}))), texts({"Handicap"}));
    EXPECT_EQ(skillsOf(rosterAnswering(withNames({handicap, bucket}), "Count both")), texts({"Handicap", "Bucket"}));
}

TEST(CountedOnce, ButTwoSkillsThatOrderASmallSquadAlikeAreOnlyAskedAbout) {
    const QString file = withNames({{"Regate", "50", "70", "70", "80", "82", "85", "90", "90"},
                                    {"Tiro", "40", "65", "66", "70", "83", "84", "86", "95"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Regate", "Tiro"}));
    EXPECT_EQ(skillsOf(rosterAnswering(file, "Count it once")), texts({"Tiro"}));
}

TEST(CountedOnce, AWeightedTotalBeforeItsParts) {
    const QString file = withNames({{"Index", "7", "6", "13", "7", "13", "5", "12", "8", "15", "3", "10", "9"},
                                    {"Run", "1", "2", "5", "3", "4", "1", "5", "2", "5", "1", "3", "4"},
                                    {"Aim", "5", "2", "3", "1", "5", "3", "2", "4", "5", "1", "4", "1"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Run", "Aim"}));
}

TEST(CountedOnce, FeetAndInchesAreOneHeight) {
    const Roster roster = rosterOf(withNames({{"Feet", "5", "6"}, {"Inches", "11", "0"}}));
    EXPECT_EQ(ratingsOf(roster), ratingRows({{71}, {72}}));
}

TEST(CountedOnce, ButAnAverageStaysWhereSomeHaveNothingElse) {
    const QString file = withNames({{"Run", "5", "", "2"}, {"Aim", "4", "", "1"}, {"Average", "4.5", "4.75", "1.5"}});
    EXPECT_EQ(ratingsIn(rosterOf(file), "Average"), ratings({4.5, 4.75, 1.5}));
}

QStringList columnsMixedIn(const QStringList& column) {
    const Project project = imported(withNames({column})).project;
    QStringList titles;
    for (const ColumnId mixed : project.settings.diversityColumns)
        titles << project.roster.column(mixed).title;
    return titles;
}

TEST(MixedByDefault, IsAGenderByItsTitleOrItsValues) {
    EXPECT_EQ(columnsMixedIn({"Geschlecht", "w", "m", "d"}), texts({"Geschlecht"}));
    EXPECT_EQ(columnsMixedIn({"I am", "Female", "Male", "Male"}), texts({"I am"}));
}

TEST(MixedByDefault, IsNeitherAParentsGenderNorAPosition) {
    EXPECT_EQ(columnsMixedIn({"Parent gender", "F", "M", "F"}), QStringList());
    EXPECT_EQ(columnsMixedIn({"Position", "F", "M", "F"}), QStringList());
}

QStringList valuesCountedIn(const QStringList& cells) {
    const Roster roster = rosterOf(withNames({QStringList{"Category"} + cells}));
    QStringList values;
    for (const CategoryGroup& group : categoryGroups(roster, roster.columns[1].id))
        values << QString("%1 × %2").arg(group.players.size()).arg(group.value);
    return values;
}

TEST(Spellings, ALetterAndItsWordAreOneValue) {
    EXPECT_EQ(valuesCountedIn({"F", "Female", "woman", "Male", "m"}), texts({"3 × F", "2 × Male"}));
}

TEST(Spellings, ALetterGoesWithTheWordThatTheColumnHas) {
    EXPECT_EQ(valuesCountedIn({"Mujer", "M", "Hombre", "H"}), texts({"2 × Hombre", "2 × Mujer"}));
    EXPECT_EQ(valuesCountedIn({"Forward", "F", "Goalie", "GK"}), texts({"2 × Forward", "2 × Goalie"}));
}

TEST(Spellings, OtherValuesStayApart) {
    EXPECT_EQ(valuesCountedIn({"A", "AA", "A-", "Adult"}), texts({"1 × A", "1 × A-", "1 × AA", "1 × Adult"}));
}

TEST(Spellings, StayAsWrittenAndEachFindsTheWholeGroup) {
    const Roster roster = rosterOf(withNames({{"Gender", "F", "Female", "M"}}));
    EXPECT_EQ(roster.players[1].cells[1], "Female");
    EXPECT_EQ(categoryGroup(roster, roster.columns[1].id, "female").players.size(), 2);
}

TEST(SkillColumn, IsNotGamesPlayedOrARatingsUncertainty) {
    const QString file = withNames({{"Elo", "1510", "1320"}, {"Rating deviation", "80", "45"}, {"Games", "12", "40"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Elo"}));
    EXPECT_EQ(skillsOf(rosterAnswering(file, "Count it")), texts({"Elo", "Games"}));
}

TEST(SkillColumn, IsNotTheDivisionOfATier) {
    const QString file = withNames({{"Tier", "gold", "silver", "diamond"}, {"Div", "4", "1", "2"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Tier"}));
    EXPECT_THAT(notesOn(file), HasSubstr("“Div” divides the tiers of “Tier”"));
}

TEST(SkillColumn, ThatIsTheSameForEveryoneIsNotDroppedInSilence) {
    EXPECT_THAT(notesOn(withNames({{"Run", "1", "4", "2", "5", "3", "3"}, {"Zest", "5", "5", "5", "5", "5", "5"}})),
                HasSubstr("“Zest” is “5” for everyone"));
}

TEST(SkillColumn, OnAnotherScaleIsAskedAboutInAnyLanguage) {
    EXPECT_EQ(
        skillsOf(rosterAnswering(withNames({{"Szint", "2", "5", "3"}, {"Kor", "41", "23", "35"}}), "Do not count it")),
        texts({"Szint"}));
}

TEST(SkillColumn, MayBeNamedInsideAJapaneseCompound) {
    expectRead(rosterOf("名前,学年,テニス経験\n"
                        "山田,1,5年\n"
                        "佐藤,3,0年\n"),
               {.roles = {"name", "category", "skill"}, .names = {"山田", "佐藤"}, .ratings = {{5}, {0}}});
}

TEST(SkillColumn, ThatIsAnotherOnAWiderScaleCountsOnce) {
    const QString file = withNames({{"Skill", "1", "4", "2", "5", "3", "3", "4", "2"},
                                    {"Skill score", "20", "80", "40", "100", "60", "60", "80", "40"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Skill"}));
}

TEST(SkillColumn, IsNotAFriendsNumberOrAnOfferToHelp) {
    const QString file = withNames(
        {{"Skill", "1", "4", "2"}, {"Friend", "17", "", "4"}, {"Can you help with evaluations?", "Yes", "No", "No"}});
    EXPECT_EQ(skillsOf(rosterOf(file)), texts({"Skill"}));
}

TEST(SkillColumn, IsNoUntitledSumWhereverItStands) {
    const QStringList run{"Run", "1", "4", "2", "5", "3", "3", "4", "2"};
    const QStringList aim{"Aim", "2", "1", "5", "3", "3", "1", "4", "4"};
    const QStringList grit{"Grit", "5", "2", "1", "1", "4", "3", "5", "2"};
    const QStringList both{"Zest", "3", "5", "7", "8", "6", "4", "8", "6"};
    EXPECT_EQ(skillsOf(rosterOf(withNames({run, aim, both, grit}))), texts({"Run", "Aim", "Grit"}));
    EXPECT_EQ(skillsOf(rosterOf(withNames({run, both, grit, aim}))), texts({"Run", "Grit", "Aim"}));
}

} // namespace
} // namespace evensides::test
