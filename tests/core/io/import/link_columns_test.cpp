#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

QStringList linksUnder(const QString& title) {
    return linksOf(rosterOf(withNames({{title, "Bo Lee", ""}})));
}

TEST(LinkColumn, IsKnownByItsQuestionAndNotItsSmallPrint) {
    EXPECT_EQ(linksUnder("Teammate request (we cannot guarantee a place with friends)"),
              texts({"Ann Orr asks for Bo Lee"}));
    EXPECT_EQ(linksUnder("One friend for practice carpools"), texts({"Ann Orr asks for Bo Lee"}));
    EXPECT_EQ(linksUnder("Teammate (NOT to play with)"), texts({"Ann Orr avoids Bo Lee"}));
}

TEST(LinkColumn, IsKnownByItsCellsUnderAnyTitleAndAsksWhichKind) {
    const QString file = withNames({{"Toiveet", "Cy Ray", "", "Lee, Bo"}});
    EXPECT_EQ(linksOf(rosterOf(file)), texts({"Ann Orr asks for Cy Ray", "Cy Ray asks for Bo Lee"}));
    EXPECT_EQ(linksOf(rosterAnswering(file, "Players to avoid")),
              texts({"Ann Orr avoids Cy Ray", "Cy Ray avoids Bo Lee"}));
    EXPECT_EQ(linksOf(rosterAnswering(file, "Neither")), QStringList());
}

TEST(LinkColumn, WithANoInItsTitleHoldsPlayersToAvoid) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"Liever niet", "Cy Ray", "Ann Orr", ""}}))),
              texts({"Ann Orr avoids Cy Ray", "Bo Lee avoids Ann Orr"}));
}

TEST(LinkColumn, SeveralWithNumberedTitlesAreOneQuestion) {
    const QString file = withNames({{"Toive 1", "Cy Ray", "Ann Orr", ""}, {"Toive 2", "Bo Lee", "Cy Ray"}});
    EXPECT_EQ(questionsOn(file).size(), 1);
    EXPECT_EQ(rolesOf(rosterAnswering(file, "Players to avoid")), texts({"name", "avoid", "avoid"}));
}

TEST(LinkColumn, OfChoicesMayReachThroughPlayersNumberedFromOne) {
    const QString file = withNames({{"ID", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12"},
                                    {"Pref 1", "12", "7", "1", "9", "1", "4", "11", "3", "2", "7", "5", "6"}});
    EXPECT_EQ(rolesOf(rosterOf(file)), texts({"name", "keep", "requests"}));
}

TEST(LinkColumn, MayListIds) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"ID", "11", "12", "13"}, {"Friend", "12", "11,13"}}))),
              texts({"Ann Orr asks for Bo Lee", "Bo Lee asks for Ann Orr", "Bo Lee asks for Cy Ray"}));
}

TEST(LinkColumn, OfNumbersThatAreAllIdsIsNoSkill) {
    const Roster roster = rosterOf(withNames({{"ID", "214", "33", "870"}, {"Yhdessä", "870", "", "33"}}));
    EXPECT_EQ(linksOf(roster), texts({"Ann Orr asks for Cy Ray", "Cy Ray asks for Bo Lee"}));
    EXPECT_EQ(skillsOf(roster), QStringList());
}

TEST(LinkColumn, MayUseASchoolsOwnCodes) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"UNI", "ao41", "bl7"}, {"Partner UNI", "bl7"}}))),
              texts({"Ann Orr asks for Bo Lee"}));
}

TEST(LinkColumn, IsNotARatingThatHappensToBeAnId) {
    EXPECT_EQ(rolesOf(rosterOf(withNames({{"ID", "1", "2", "3", "4"}, {"Zest", "2", "1", "4", "3"}}))),
              texts({"name", "keep", "skill"}));
}

TEST(LinkColumn, IsNotAColumnOfStockAnswers) {
    EXPECT_EQ(toReview(rosterOf(withNames({{"Partner matters", "A lot", "A little", "A lot"}}))), QStringList());
}

TEST(LinkColumn, IsNotAColumnOfCaptains) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"Led by", "Ann Orr", "Ann Orr", "Ann Orr", "Ann Orr", "Ann Orr"}}))),
              QStringList());
}

TEST(LinkColumn, OfRemarksIsAskedAboutAndThenGivesOnlyItsNames) {
    const QString file = withNames({{"Notes", "put on one team with Cy Ray", "new this year", ""}});
    EXPECT_EQ(linksOf(rosterOf(file)), QStringList());
    EXPECT_EQ(linksOf(rosterAnswering(file, "Requests")), texts({"Ann Orr asks for Cy Ray"}));
    EXPECT_EQ(toReview(rosterAnswering(file, "Requests")), QStringList());
}

TEST(LinkColumn, IsKnownByFirstNamesWithAnInitial) {
    EXPECT_EQ(rolesOf(rosterOf(withNames({{"Q9", "Flo H.", "", "Ann O", "", "", ""}}))), texts({"name", "requests"}));
}

TEST(LinkColumn, MayBeNotesThatGiveOnlyAFirstName) {
    EXPECT_EQ(toReview(rosterAnswering(withNames({{"Notes", "late", "wants to be with Ann", ""}}), "Requests")),
              texts({"Bo Lee wrote wants to be with Ann, perhaps Ann Orr"}));
}

TEST(SharedLabel, LinksThoseWhoGaveIt) {
    const QStringList pairs{"Ann Orr asks for Cy Ray", "Bo Lee asks for Ed Gray", "Cy Ray asks for Ann Orr",
                            "Ed Gray asks for Bo Lee"};
    EXPECT_EQ(linksOf(rosterOf(withNames({{"Couple", "A", "B", "a", "", "B"}}))), pairs);
    EXPECT_EQ(linksOf(rosterOf(withNames({{"ID", "1", "2", "3", "4", "5"}, {"Friend group", "4", "1", "4", "", "1"}}))),
              pairs);
}

TEST(SharedLabel, ThatNobodyElseGaveIsForReview) {
    EXPECT_EQ(toReview(rosterOf(withNames({{"Baggage group", "7", "7", "9"}}))), texts({"Cy Ray wrote 9"}));
}

TEST(SharedLabel, IsNotAYesOrNo) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"Baggage", "1", "0", "1", "0"}, {"Couple", "Y", "Y", "N", "N"}}))),
              QStringList());
}

TEST(LinkColumn, MayHoldAFewNumbersThatPointAtEachOther) {
    const QString file =
        withNames({{"No", "1", "2", "3", "4", "5", "6", "7", "8"}, {"Pair", "#5", "", "7", "", "#1", "", "3"}});
    EXPECT_EQ(linksOf(rosterOf(file)), texts({"Ann Orr asks for Ed Gray", "Cy Ray asks for Gus Ives",
                                              "Ed Gray asks for Ann Orr", "Gus Ives asks for Cy Ray"}));
}

} // namespace
} // namespace evensides::test
