#include "core/io/import/names/name_review.h"
#include "core/roster/typed_edits.h"
#include "tests/core/io/import/reading.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

const QStringList club{"Nils Holm",    "Chloé O'Neil",  "William Ferreira", "Samuel Ray", "Samantha Ray",
                       "Mario Hansen", "D.J. Whitaker", "Ana Ortega y Paz", "Jörg Müller"};

Roster withRequest(const QString& request, const QStringList& players) {
    return rosterOf("Name\tRequests\n" + players.join("\t\n") + "\t\nThe Asker\t" + request, {.separator = u'\t'});
}

QStringList linkedBy(const QString& request, const QStringList& players = club) {
    return linksOf(withRequest(request, players)).replaceInStrings("The Asker asks for ", "");
}

/// Empty if the request was linked.
QStringList offeredFor(const QString& request, const QStringList& players = club) {
    const Roster roster = withRequest(request, players);
    QStringList names;
    for (const PlayerId candidate : roster.unresolved.value(0).candidates)
        names << roster.player(candidate).name;
    return names;
}

QString chosenFor(const QString& request) {
    const Roster roster = withRequest(request, club);
    const auto guess = bestGuess(roster, roster.unresolved.value(0));
    return guess ? roster.player(*guess).name : "nobody";
}

TEST(ARequest, IsLinkedInAnyCaseSpacingOrOrder) {
    EXPECT_EQ(linkedBy(" nils  HOLM "), texts({"Nils Holm"}));
    EXPECT_EQ(linkedBy("Holm, Nils"), texts({"Nils Holm"}));
}

TEST(ARequest, IsLinkedWithoutAccentsOrPunctuation) {
    EXPECT_EQ(linkedBy("chloe o’neil"), texts({"Chloé O'Neil"}));
    EXPECT_EQ(linkedBy("Chloe O Neil"), texts({"Chloé O'Neil"}));
    EXPECT_EQ(linkedBy("DJ Whitaker"), texts({"D.J. Whitaker"}));
    EXPECT_EQ(linkedBy("Jörg Mueller"), texts({"Jörg Müller"}));
}

TEST(ARequest, IsLinkedInSpiteOfOneNicknameOrSlip) {
    EXPECT_EQ(linkedBy("Bill Ferreira"), texts({"William Ferreira"}));
    EXPECT_EQ(linkedBy("William Fereira"), texts({"William Ferreira"}));
    EXPECT_EQ(linkedBy("William Ferriera"), texts({"William Ferreira"}));
}

TEST(ARequest, IsLinkedByOneOrBothOfTwoSurnames) {
    EXPECT_EQ(linkedBy("Ana Ortega"), texts({"Ana Ortega y Paz"}));
    EXPECT_EQ(linkedBy("Ana Ortega y Paz"), texts({"Ana Ortega y Paz"}));
}

TEST(ARequest, IsLinkedAmongPleasantries) {
    EXPECT_EQ(linkedBy("Nils Holm (cousin)"), texts({"Nils Holm"}));
    EXPECT_EQ(linkedBy("Please put me with Nils Holm!"), texts({"Nils Holm"}));
    EXPECT_EQ(linkedBy("buddy:Nils Holm"), texts({"Nils Holm"}));
}

TEST(ARequest, WaitsIfItFitsTwoPlayers) {
    EXPECT_EQ(offeredFor("Sam Ray"), texts({"Samuel Ray", "Samantha Ray"}));
}

TEST(ARequest, WaitsIfItIsHalfAName) {
    EXPECT_EQ(offeredFor("Nils"), texts({"Nils Holm"}));
    EXPECT_EQ(offeredFor("ferreira"), texts({"William Ferreira"}));
    EXPECT_EQ(offeredFor("Nils H."), texts({"Nils Holm"}));
}

TEST(ARequest, WaitsIfItMayBeAnotherPerson) {
    EXPECT_EQ(offeredFor("Maria Hansen"), texts({"Mario Hansen"}));
    EXPECT_EQ(offeredFor("Mario Hanson"), texts({"Mario Hansen"}));
    EXPECT_EQ(offeredFor("Bill Fereira"), texts({"William Ferreira"}));
    EXPECT_EQ(offeredFor("Edda Holm"), texts({"Nils Holm"}));
    EXPECT_EQ(offeredFor("Nils Holm Jr"), texts({"Nils Holm"}));
    EXPECT_EQ(offeredFor("Nils Holm's sister"), texts({"Nils Holm"}));
}

TEST(ARequest, WaitsIfItSaysNot) {
    EXPECT_EQ(offeredFor("not with Nils Holm"), texts({"Nils Holm"}));
}

TEST(ARequest, WaitsIfALetterMakesAnotherNameOrTwoShareTheName) {
    EXPECT_EQ(offeredFor("Marvin Weber", {"Martin Weber"}), texts({"Martin Weber"}));
    EXPECT_EQ(offeredFor("Jo Park", {"Jo Park", "Jo Park"}), texts({"Jo Park", "Jo Park"}));
}

TEST(ARequest, ThatIsLikeNoNameWaitsWithoutCandidates) {
    EXPECT_EQ(toReview(withRequest("the tall one", club)), texts({"The Asker wrote the tall one"}));
}

TEST(ARequest, IsSplitAtAnySeparator) {
    for (const char* request :
         {"Nils Holm, Samuel Ray", "Nils Holm/Samuel Ray", "Nils Holm & Samuel Ray; n/a", "Nils Holm und Samuel Ray",
          "Holm, Nils, Ray, Samuel", "Nils Holm Samuel Ray", "1. Nils Holm 2. Samuel Ray"})
        EXPECT_EQ(linkedBy(request), texts({"Nils Holm", "Samuel Ray"})) << request;
}

TEST(ARequest, ForNobodyOrOneselfIsNone) {
    for (const char* request : {"No", "N/A", "none.", "-", "anyone is fine", "egal", "The Asker"})
        EXPECT_EQ(linkedBy(request) + toReview(withRequest(request, club)), QStringList()) << request;
}

TEST(ARequest, NeverConfusesNumberedNames) {
    const QStringList numbered{"Player 1", "Player 17", "Player 71", "P2", "P12"};
    EXPECT_EQ(linkedBy("player 17; p12; Player1", numbered), texts({"Player 17", "P12", "Player 1"}));
    EXPECT_EQ(toReview(withRequest("Player 7; P21; Player 171", numbered)),
              texts({"The Asker wrote Player 7", "The Asker wrote P21", "The Asker wrote Player 171"}));
}

TEST(ARequest, IsLinkedWithoutItsHamza) {
    EXPECT_EQ(linkedBy("احمد علي", {"أحمد علي"}), texts({"أحمد علي"}));
}

TEST(ARequest, ThatWasNotExactIsListed) {
    EXPECT_THAT(notesOn("Name,Friend\n"
                        "Bob Lee,\n"
                        "Ann Orr,Robert Lee\n"),
                HasSubstr("Robert Lee → Bob Lee"));
}

TEST(ARequest, YieldsToAvoidingTheSamePlayer) {
    EXPECT_EQ(linksOf(rosterOf(withNames({{"Friend", "Bo Lee", ""}, {"Avoid", "Bo Lee"}}))),
              texts({"Ann Orr avoids Bo Lee"}));
}

TEST(ARequest, InAColumnToAvoidIsNeverTakenForAvoiding) {
    const Roster roster = rosterOf(withNames({{"Avoid", "No. But put me with Bo Lee", "don't put me with Ann Orr"}}));
    EXPECT_EQ(linksOf(roster), texts({"Bo Lee avoids Ann Orr"}));
    EXPECT_EQ(toReview(roster), texts({"Ann Orr wrote No. But put me with Bo Lee, perhaps Bo Lee"}));
}

TEST(ARequest, MayTakeTwoColumns) {
    const Roster roster = rosterOf("Name,Buddy first name,Buddy last name\n"
                                   "Ann Orr,Bo,Lee\n"
                                   "Bo Lee,,\n"
                                   "Bo Ray,Ann,\n");
    EXPECT_EQ(linksOf(roster), texts({"Ann Orr asks for Bo Lee"}));
    EXPECT_EQ(toReview(roster), texts({"Bo Ray wrote Ann, perhaps Ann Orr"}));
}

TEST(NameReview, ChoosesOnlyAPlayerWhomTheTextCouldMean) {
    EXPECT_EQ(chosenFor("Nils"), "Nils Holm");
    EXPECT_EQ(chosenFor("Nils H."), "Nils Holm");
    EXPECT_EQ(chosenFor("Bill Fereira"), "William Ferreira");
    EXPECT_EQ(chosenFor("Ray"), "nobody");
    EXPECT_EQ(chosenFor("Nils Berg"), "nobody");
    EXPECT_EQ(chosenFor("Mario Hanson"), "nobody");
    EXPECT_EQ(chosenFor("Edda Holm"), "nobody");
}

TEST(NameReview, LinksAllWhoWroteTheSame) {
    Roster roster = rosterOf(withNames({{"Friend", "Bo", "Zed", "bo"}}));
    settleNames(roster, namesTypedAlike(roster, roster.unresolved.front()), searchPlayers(roster, "LEE b", 5).front());
    EXPECT_EQ(linksOf(roster), texts({"Ann Orr asks for Bo Lee", "Cy Ray asks for Bo Lee"}));
    EXPECT_EQ(toReview(roster), texts({"Bo Lee wrote Zed"}));
}

TEST(NameReview, DismissesWithoutLinking) {
    Roster roster = rosterOf(withNames({{"Friend", "Bo", "Zed"}}));
    settleNames(roster, roster.unresolved, {});
    EXPECT_EQ(linksOf(roster) + toReview(roster), QStringList());
}

TEST(ATypedName, IsLinkedToTheRequestsThatWaitedForIt) {
    Roster roster = rosterOf(withNames({{"Friend", "Zed Young", "Zed", ""}}));
    setTypedName(roster, addNumberedPlayer(roster), "Zed Young");
    EXPECT_EQ(linksOf(roster), texts({"Ann Orr asks for Zed Young"}));
    EXPECT_EQ(toReview(roster), texts({"Bo Lee wrote Zed, perhaps Zed Young"}));
}

TEST(ATypedName, IsNotLinkedToARequestThatSaidNot) {
    Roster roster = rosterOf(withNames({{"Friend", "not Cy Ray or Zed Young", "", ""}}));
    setTypedName(roster, roster.players[1].id, "Zed Young");
    EXPECT_EQ(linksOf(roster), QStringList());
}

} // namespace
} // namespace evensides::test
