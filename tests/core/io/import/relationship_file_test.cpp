#include "core/io/import/names/relationship_file.h"
#include "tests/core/io/import/shapes.h"

namespace evensides::test {
namespace {

/// As sentences, for a roster of Ann Orr, Bo Lee and Cy Ray with the ids 1, 2 and 3.
QStringList linksInFile(const QString& text) {
    Roster roster =
        previewImport({"roster.csv", "ID,Name\n1,Ann Orr\n2,Bo Lee\n3,Cy Ray\n"}, {}).result.value().project.roster;
    addRelationships(roster, {"links.csv", text.toUtf8()});
    QStringList sentences;
    for (const Link& link : std::as_const(roster.links)) {
        sentences << roster.player(link.from).name + (link.kind == LinkKind::Request ? " asks for " : " avoids ") +
                         roster.player(link.to).name;
    }
    return sentences;
}

TEST(LinkFile, APairWhoseTiesAreAllZeroIsNoLink) {
    EXPECT_EQ(linksInFile("ego,alter,friendship_tie,study_tie\n1,2,3,0\n1,3,0,0\n2,3,0,1\n"),
              (QStringList{"Ann Orr asks for Bo Lee", "Bo Lee asks for Cy Ray"}));
}

TEST(LinkFile, ZerosCountUnderAnyTitleAndOtherNumbersAreNoPlayers) {
    EXPECT_EQ(linksInFile("from,to,wave,close\n1,2,3,1\n1,3,2,0\n"), QStringList{"Ann Orr asks for Bo Lee"});
}

TEST(LinkFile, AConflictOutweighsAFriendship) {
    EXPECT_EQ(linksInFile("from,to,friend,conflict\n1,2,1,0\n1,3,1,1\n"),
              (QStringList{"Ann Orr asks for Bo Lee", "Ann Orr avoids Cy Ray"}));
}

TEST(LinkFile, BothNamesMayBeSplit) {
    const QStringList links{"Ann Orr asks for Bo Lee", "Cy Ray asks for Ann Orr"};
    EXPECT_EQ(linksInFile("First name,Last name,Friend first name,Friend last name\nAnn,Orr,Bo,Lee\nCy,Ray,Ann,Orr\n"),
              links);
    EXPECT_EQ(linksInFile("to_last,to_first,from_last,from_first\nLee,Bo,Orr,Ann\nOrr,Ann,Ray,Cy\n"), links);
    EXPECT_EQ(linksInFile("Ann,Orr,Bo,Lee\nCy,Ray,Ann,Orr\n"), links);
}

TEST(LinkFile, AMatrixWithNoRowNamesFollowsItsColumns) {
    const QStringList links{"Cy Ray asks for Ann Orr", "Bo Lee asks for Cy Ray"};
    EXPECT_EQ(linksInFile("Cy Ray,Ann Orr,Bo Lee\n0,1,0\n0,0,0\n1,0,0\n"), links);
    EXPECT_EQ(linksInFile("Cy Ray,Ann Orr,Bo Lee\n,x,\n,,\nx,,\n"), links);
    EXPECT_EQ(linksInFile("X3,X1,X2\n0,1,0\n0,0,0\n1,0,0\n"), links);
}

} // namespace
} // namespace evensides::test
