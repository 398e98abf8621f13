#include "core/io/import/names/name_review.h"
#include "core/io/import/names/relationship_file.h"
#include "tests/core/io/import/reading.h"

#include <QRegularExpression>

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// The links of a last player who writes `request`, with that player's position left out.
std::string asking(const QStringList& names, const QString& request) {
    const QString text = "Name\tRequests\n" + names.join("\t\n") + "\t\nThe Asker\t" + request;
    const QString links = QString::fromStdString(linksOf(rosterOf(text, {.separator = u'\t'})));
    return links.split(u' ').replaceInStrings(QRegularExpression("^\\d+"), {}).join(u' ').toStdString();
}

const QStringList club{"Nils Holm",    "Chloé O'Neil",  "William Ferreira", "Samuel Ray", "Samantha Ray",
                       "Mario Hansen", "D.J. Whitaker", "Ana Ortega y Paz", "Jörg Müller"};

TEST(Requests, LinkWhatIsCertain) {
    const QList<std::pair<const char*, const char*>> requests{{" nils  HOLM ", ">0"},
                                                              {"Holm, Nils", ">0"},
                                                              {"chloe o’neil", ">1"},
                                                              {"Chloe O Neil", ">1"},
                                                              {"Bill Ferreira", ">2"},
                                                              {"William Fereira", ">2"},
                                                              {"William Ferriera", ">2"},
                                                              {"DJ Whitaker", ">6"},
                                                              {"Ana Ortega", ">7"},
                                                              {"Ana Ortega y Paz", ">7"},
                                                              {"Jörg Mueller", ">8"},
                                                              {"Nils Holm (cousin)", ">0"},
                                                              {"Please put me with Nils Holm!", ">0"}};
    for (const auto& [request, links] : requests)
        EXPECT_EQ(asking(club, request), links) << request;
}

TEST(Requests, OfferCandidatesForTheRest) {
    const QList<std::pair<const char*, const char*>> requests{
        {"Sam Ray", "?3,4"},          {"Nils", "?0"},
        {"ferreira", "?2"},           {"Nils H.", "?0"},
        {"Maria Hansen", "?5"},       {"Mario Hanson", "?5"},
        {"Bill Fereira", "?2"},       {"Edda Holm", "?0"},
        {"Nils Holm's sister", "?0"}, {"not with Nils Holm", "?0"},
        {"Nils Holm Jr", "?0"},       {"the tall one", "?"}};
    for (const auto& [request, links] : requests)
        EXPECT_EQ(asking(club, request), links) << request;
    EXPECT_EQ(asking({"Martin Weber"}, "Marvin Weber"), "?0");
    EXPECT_EQ(asking({"Jo Park", "Jo Park"}, "Jo Park"), "?0,1");
}

TEST(Requests, AreSplitAtAnySeparator) {
    for (const char* request :
         {"Nils Holm, Samuel Ray", "Nils Holm/Samuel Ray", "Nils Holm & Samuel Ray; n/a", "Nils Holm und Samuel Ray",
          "Holm, Nils, Ray, Samuel", "Nils Holm Samuel Ray", "1. Nils Holm 2. Samuel Ray"})
        EXPECT_EQ(asking(club, request), ">0 >3") << request;
    for (const char* request : {"No", "N/A", "none.", "-", "anyone is fine", "egal", "The Asker"})
        EXPECT_EQ(asking(club, request), "") << request;
}

TEST(Requests, NeverConfuseNumberedNames) {
    const QStringList numbered{"Player 1", "Player 17", "Player 71", "P2", "P12"};
    EXPECT_EQ(asking(numbered, "player 17; p12; Player1"), ">1 >4 >0");
    EXPECT_EQ(asking(numbered, "Player 7; P21; Player 171"), "? ? ?");
}

TEST(Requests, UseIdsAndSayWhatWasNotExact) {
    EXPECT_EQ(linksOf(rosterOf("ID,Name,Friend\n11,Ann,12\n12,Bo,\"11,13\"\n13,Cy,\n")), "0>1 1>0 1>2");
    const ImportResult result = imported("Name,Friend,Avoid\nBob Lee,Ann Orr,Ann Orr\nAnn Orr,Robert Lee,\n");
    EXPECT_EQ(linksOf(result.project.roster), "0!1 1>0");
    EXPECT_THAT(joined(result.warnings), HasSubstr("Robert Lee → Bob Lee"));
}

TEST(Requests, AreToldFromAvoidingByTheQuestionAndNotItsSmallPrint) {
    const QList<std::pair<QString, const char*>> titles{
        {"Teammate request (we cannot guarantee a place with friends)", "0>1"},
        {"Teammate (NOT to play with)", "0!1"},
        {"One friend for practice carpools", "0>1"}};
    for (const auto& [title, links] : titles)
        EXPECT_EQ(linksOf(rosterOf("Name," + title + "\nAnn Orr,Bo Lee\nBo Lee,\n")), links) << title.toStdString();
    EXPECT_EQ(asking({"أحمد علي"}, "احمد علي"), ">0");
}

TEST(Requests, AWishForCompanyIsNeverTakenForAvoiding) {
    EXPECT_EQ(linksOf(rosterOf("Name,Avoid\nAnn Orr,No. But put me with Bo Lee\nBo Lee,don't put me with Ann Orr\n")),
              "1!0 0?1");
}

TEST(Requests, JoinTheHalvesOfAName) {
    EXPECT_EQ(linksOf(rosterOf("Name,Buddy first name,Buddy last name\nAnn Orr,Bo,Lee\nBo Lee,,\nBo Ray,Ann,\n")),
              "0>1 2?0");
}

TEST(NameReview, SettlesOneNameOrAllThatAreAlike) {
    Roster roster = rosterOf("Name,Friend\nAnn Orr,Bo\nBo Lee,Zed\nCy Ray,bo\n");
    settleNames(roster, namesTypedAlike(roster, roster.unresolved.front()), searchPlayers(roster, "LEE b", 5).front());
    EXPECT_EQ(linksOf(roster), "0>1 2>1 1?");
    settleNames(roster, roster.unresolved, {});
    EXPECT_EQ(linksOf(roster), "0>1 2>1");
}

TEST(RelationshipFile, ReadsEachLayout) {
    const QList<std::pair<const char*, const char*>> files{
        {"links-edges.csv", "0>1*2 1!3"}, {"links-matrix.csv", "0>1*2 1!3"}, {"links-nominations.csv", "0>1 1!3 2?1"}};
    for (const auto& [file, links] : files) {
        Roster roster = importFile(importFixture("tryouts.csv")).project.roster;
        importLinks(roster, importFixture(file));
        EXPECT_EQ(linksOf(roster), links) << file;
    }
}

TEST(RelationshipFile, TellsIdsFromWeights) {
    const QList<std::pair<const char*, const char*>> files{
        {"1 2\n3 1\n", "0>1 2>0"},
        {"1,2,3\n1,3,1\n", "0>1*3 0>2"},
        {"id,pick 1,pick 2\n1,2,3\n2,1,NA\n", "0>1 0>2 1>0"},
        {"target,source,type\n1,2,friend\n3,2,conflict\n", "1>0 1!2"},
        {"0,1,0\n0,0,0\n1,0,0\n", "0>1 2>0"},
        {"1,2,3\n1,0,1,0\n2,0,0,0\n3,1,0,0\n", "0>1 2>0"},
        {"Survey of May\nid,1,2,3\n1,,x,\n3,x,,\n", "0>1 2>0"}};
    for (const auto& [text, links] : files) {
        Roster roster = rosterOf("id,pace\n1,4\n2,2\n3,3\n");
        addRelationships(roster, typed(text));
        EXPECT_EQ(linksOf(roster), links) << text;
    }
}

TEST(RelationshipFile, ReportsStrangersAndRefusesAFileOfThem) {
    Roster roster = rosterOf("Name\nAnn Orr\nBo Lee\n");
    const Roster before = roster;
    EXPECT_THROW(addRelationships(roster, typed("From,To\nZed,Yan\n")), InputError);
    EXPECT_EQ(roster, before);
    EXPECT_THAT(joined(addRelationships(roster, typed("From,To\nZed,Bo Lee\nAnn Orr,Bo Lee\n"))), HasSubstr("Zed"));
    EXPECT_EQ(linksOf(roster), "0>1");
}

} // namespace
} // namespace evensides::test
