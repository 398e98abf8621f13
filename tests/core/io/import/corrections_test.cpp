#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

const QString corrected = "Name,Age,Run,Aim,Level\n"
                          "Ann,9,3,4,I play weekly\n"
                          "Bo,8,1,,I have watched\n";

std::string importError(const QString& text, const ImportOptions& options = {}) {
    return previewImport(typed(text), options).error.toStdString();
}

TEST(Corrections, NameTheSkillsByTitleOrNumber) {
    EXPECT_EQ(skillsOf(rosterOf(corrected, {.skills = {"age", "4"}})), texts({"Age", "Aim"}));
}

TEST(Corrections, AverageSeveralRaters) {
    const Roster roster =
        rosterOf(corrected, {.columns = {{"Run", {.skillName = "Form"}}, {"Aim", {.skillName = "Form"}}}});
    EXPECT_EQ(ratingsIn(roster, "Form"), ratings({3.5, 1}));
}

TEST(Corrections, PutWordsInOrder) {
    const Roster roster =
        rosterOf(corrected, {.columns = {{"Level", {.levels = {"I have watched", "I play weekly"}}}}});
    EXPECT_EQ(ratingsIn(roster, "Level"), ratings({2, 1}));
}

TEST(Corrections, SetAScaleAndItsDirection) {
    EXPECT_EQ(scalesOf(rosterOf(withNames({{"Skill", "3", "4"}}),
                                {.columns = {{"skill", {.maximum = 7, .lowerIsBetter = true}}}})),
              texts({"1 to 7, lower is better"}));
}

TEST(Corrections, LeaveOutARow) {
    EXPECT_EQ(namesOf(rosterOf(corrected, {.playerRows = {{3, false}}})), texts({"Ann"}));
}

TEST(Corrections, LeaveOutOneOfTwoPlayersWhoShareARow) {
    EXPECT_EQ(namesOf(rosterOf("Name,Run,,Name,Run\n"
                               "Ann,3,,Bo,5\n"
                               "Cy,4,,,\n",
                               {.playerRows = {{2, false}}})),
              texts({"Bo", "Cy"}));
}

TEST(Corrections, SayThatThereAreNoTitles) {
    EXPECT_EQ(namesOf(rosterOf("Name,3\n"
                               "Bo,4\n",
                               {.headerRow = 0})),
              texts({"Name", "Bo"}));
    EXPECT_EQ(namesOf(rosterOf("Ann Lee, Keeper, Left, Owls\n"
                               "Bo Ray, Forward\n",
                               {.separator = u',', .headerRow = 0})),
              texts({"Ann Lee", "Bo Ray"}));
}

TEST(Corrections, OfAnEmptyRowGetANote) {
    EXPECT_THAT(notesOn(corrected, {.playerRows = {{9, false}}}), HasSubstr("are empty: 9."));
}

TEST(Corrections, ThatCannotBeCarriedOutSayWhy) {
    EXPECT_THAT(importError(corrected, {.skills = {"Level"}}), HasSubstr("Give their order"));
    EXPECT_THAT(importError(corrected, {.skills = {"Pace"}}), HasSubstr("Name, Age, Run"));
    EXPECT_THAT(importError(corrected, {.columns = {{"Run", {.minimum = 9}}}}), HasSubstr("lower number"));
}

TEST(AFileWithNoPlayers, IsRefusedByName) {
    EXPECT_THAT(importError("Name,Skill\n"), HasSubstr("“typed.csv”. It has column titles, but no players"));
    EXPECT_THAT(importError(""), HasSubstr("no players"));
}

} // namespace
} // namespace evensides::test
