#include "core/io/import/names/relationship_file.h"
#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

Roster tryoutsWith(const QString& linkFile) {
    Roster roster = fixtureRoster("tryouts.csv");
    importLinks(roster, importFixture(linkFile));
    return roster;
}

QStringList linksAmongThreeIds(const QString& text) {
    Roster roster = rosterOf("id,pace\n"
                             "1,4\n"
                             "2,2\n"
                             "3,3\n");
    addRelationships(roster, typed(text));
    return linksOf(roster);
}

TEST(LinkLayout, AnEdgeListAndAMatrixHaveWeights) {
    const QStringList links{"Nils Holm asks for Tilda Brennan with weight 2", "Tilda Brennan avoids Max"};
    EXPECT_EQ(linksOf(tryoutsWith("links-edges.csv")), links);
    EXPECT_EQ(linksOf(tryoutsWith("links-matrix.csv")), links);
}

TEST(LinkLayout, NominationsMayWaitForReview) {
    const Roster roster = tryoutsWith("links-nominations.csv");
    EXPECT_EQ(linksOf(roster), texts({"Nils Holm asks for Tilda Brennan", "Tilda Brennan avoids Max"}));
    EXPECT_EQ(toReview(roster), texts({"Zuri Adeyemi wrote Tilda, perhaps Tilda Brennan"}));
}

TEST(LinkLayout, PairsOfIdsNeedNoTitles) {
    EXPECT_EQ(linksAmongThreeIds("1 2\n"
                                 "3 1\n"),
              texts({"1 asks for 2", "3 asks for 1"}));
}

TEST(LinkLayout, AThirdNumberIsAWeight) {
    EXPECT_EQ(linksAmongThreeIds("1,2,3\n"
                                 "1,3,1\n"),
              texts({"1 asks for 2 with weight 3", "1 asks for 3"}));
}

TEST(LinkLayout, NumbersUnderPicksAreIds) {
    EXPECT_EQ(linksAmongThreeIds("id,pick 1,pick 2\n"
                                 "1,2,3\n"
                                 "2,1,NA\n"),
              texts({"1 asks for 2", "1 asks for 3", "2 asks for 1"}));
}

TEST(LinkLayout, TitlesSayWhoAsksAndHow) {
    EXPECT_EQ(linksAmongThreeIds("target,source,type\n"
                                 "1,2,friend\n"
                                 "3,2,conflict\n"),
              texts({"2 asks for 1", "2 avoids 3"}));
}

TEST(LinkLayout, ABareMatrixFollowsTheRoster) {
    EXPECT_EQ(linksAmongThreeIds("0,1,0\n"
                                 "0,0,0\n"
                                 "1,0,0\n"),
              texts({"1 asks for 2", "3 asks for 1"}));
}

TEST(LinkLayout, AMatrixMayLackItsCorner) {
    EXPECT_EQ(linksAmongThreeIds("1,2,3\n"
                                 "1,0,1,0\n"
                                 "2,0,0,0\n"
                                 "3,1,0,0\n"),
              texts({"1 asks for 2", "3 asks for 1"}));
}

TEST(LinkLayout, AMatrixMayHaveAHeadingAndCrosses) {
    EXPECT_EQ(linksAmongThreeIds("Survey of May\n"
                                 "id,1,2,3\n"
                                 "1,,x,\n"
                                 "3,x,,\n"),
              texts({"1 asks for 2", "3 asks for 1"}));
}

TEST(Strangers, AFileOfThemIsRefusedAndChangesNothing) {
    Roster roster = rosterOf("Name\n"
                             "Ann Orr\n"
                             "Bo Lee\n");
    const Roster before = roster;
    EXPECT_THROW(addRelationships(roster, typed("From,To\n"
                                                "Zed,Yan\n")),
                 InputError);
    EXPECT_EQ(roster, before);
}

TEST(Strangers, AmongPlayersAreNamed) {
    Roster roster = rosterOf("Name\n"
                             "Ann Orr\n"
                             "Bo Lee\n");
    EXPECT_THAT(joined(addRelationships(roster, typed("From,To\n"
                                                      "Zed,Bo Lee\n"
                                                      "Ann Orr,Bo Lee\n"))),
                HasSubstr("Zed"));
    EXPECT_EQ(linksOf(roster), texts({"Ann Orr asks for Bo Lee"}));
}

TEST(LinkLayout, APairThatIsMarkedFalseHasNoTie) {
    Roster roster = rosterOf("Name\nAnn\nBo\nCy\n");
    addRelationships(roster, typed("i,j,friends\n"
                                   "Ann,Bo,FALSE\n"
                                   "Bo,Cy,TRUE\n"));
    EXPECT_EQ(linksOf(roster), texts({"Bo asks for Cy"}));
}

} // namespace
} // namespace evensides::test
