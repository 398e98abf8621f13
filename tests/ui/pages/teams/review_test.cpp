#include "tests/ui/pages/teams/teams_fixture.h"
#include "ui/pages/teams/offer_list.h"

#include <QSignalSpy>

namespace evensides::test {
namespace {

class TeamsReviewTest : public TeamsPageTest {
protected:
    /// Players P1, P2... dealt out to two teams.
    void openTwoTeams(const QList<QList<Rating>>& ratings) {
        Project project = projectWithRatings(ratings, 2);
        project.lineup = dealtLineup(project.roster, 2);
        document.replace(project);
    }
    void leaveANameUnmatched() {
        change([&](Project& project) { project.roster.unresolved.append({.from = p(1), .text = "Zed"}); });
    }
    static bool appears(const QWidget& list) {
        return QTest::qWaitFor([&] { return list.isVisible(); });
    }
    static bool vanishes(const QWidget& list) {
        return QTest::qWaitFor([&] { return !list.isVisible(); });
    }

    OfferList& concerns = *page.findChild<OfferList*>("concerns");
    OfferList& furtherMoves = *page.findChild<OfferList*>("furtherMoves");
};

TEST_F(TeamsReviewTest, ConcernsTakeRoomFromTheCardsOnlyWhileThereAreSome) {
    openTwoTeams({{50}, {50}, {50}, {50}});
    QCoreApplication::processEvents();
    const int roomForCards = board.height();
    leaveANameUnmatched();
    ASSERT_TRUE(appears(concerns));
    EXPECT_TRUE(QTest::qWaitFor([&] { return board.height() < roomForCards; }));
    document.undoStack().undo();
    ASSERT_TRUE(vanishes(concerns));
    EXPECT_TRUE(QTest::qWaitFor([&] { return board.height() == roomForCards; }));
}

TEST_F(TeamsReviewTest, TheRemedyForUnmatchedNamesIsToReviewThem) {
    openTwoTeams({{50}, {50}, {50}, {50}});
    leaveANameUnmatched();
    ASSERT_TRUE(appears(concerns));
    const QSignalSpy asked(&page, &TeamsPage::reviewNamesRequested);
    clickButtonSaying(concerns, "Review names");
    EXPECT_EQ(asked.size(), 1);
}

TEST_F(TeamsReviewTest, ConcernsAreNotForThePlayersEyes) {
    leaveANameUnmatched();
    ASSERT_TRUE(appears(concerns));
    clickButtonSaying(page, "Hide ratings");
    EXPECT_FALSE(concerns.isVisible());
    clickButtonSaying(page, "Hide ratings");
    EXPECT_TRUE(appears(concerns));
}

TEST_F(TeamsReviewTest, ALongListShowsThreeLinesUntilTheRestAreAskedFor) {
    OfferList list(document, Tone::Warning, "Concerns");
    list.setOffers({{"One"}, {"Two"}, {"Three"}, {"Four"}, {"Five", {p(2), p(3)}}});
    EXPECT_TRUE(showsLabelSaying(list, "Three"));
    EXPECT_FALSE(showsLabelSaying(list, "Four"));
    clickButtonSaying(list, "2 more");
    EXPECT_TRUE(showsLabelSaying(list, "Five"));
    clickButtonSaying(list, "Find these players");
    EXPECT_EQ(document.selection(), (QSet{p(2), p(3)}));
}

TEST_F(TeamsReviewTest, AnOfferForTeamsThatHaveChangedDoesNothing) {
    int accepted = 0;
    OfferList list(document, Tone::Warning, "Concerns");
    list.setOffers({{"Uneven", {}, "Mend", [&] { ++accepted; }}});
    clickButtonSaying(list, "Mend");
    change([&](Project& project) { removePlayers(project, {p(9)}); });
    clickButtonSaying(list, "Mend");
    EXPECT_EQ(accepted, 1);
}

TEST_F(TeamsReviewTest, AFurtherMoveTellsItsGainAndCostAndIsOneUndoStep) {
    openTwoTeams({{90}, {10}, {90}, {10}});
    page.offerFurtherMoves();
    ASSERT_TRUE(appears(furtherMoves));
    EXPECT_TRUE(showsLabelSaying(furtherMoves, "Gain: Average gap −80.0"));
    EXPECT_TRUE(showsLabelSaying(furtherMoves, "Cost: 2 player"));
    clickButtonSaying(furtherMoves, "Swap them");
    EXPECT_NE(teamOf(1), teamOf(3));
    EXPECT_EQ(document.undoStack().count(), 1);
    EXPECT_TRUE(vanishes(furtherMoves)) << "nothing more is to be gained";
}

TEST_F(TeamsReviewTest, FurtherMovesThatAreDeclinedGiveWayToTheConcerns) {
    openTwoTeams({{90}, {10}, {90}, {10}});
    leaveANameUnmatched();
    page.offerFurtherMoves();
    ASSERT_TRUE(appears(furtherMoves));
    EXPECT_FALSE(concerns.isVisible());
    clickButtonSaying(furtherMoves, "Leave as is");
    EXPECT_FALSE(furtherMoves.isVisible());
    EXPECT_TRUE(appears(concerns));
}

TEST_F(TeamsReviewTest, RequestsThatNoTeamsCanGrantAreCounted) {
    // On a team of three, P1 has room for two of these four.
    change([&](Project& project) { project.roster.links = {{p(1), p(2)}, {p(1), p(3)}, {p(1), p(4)}, {p(1), p(5)}}; });
    clickButtonSaying(page, "3 refused request");
    EXPECT_TRUE(QTest::qWaitFor([&] { return showsLabelSaying(page, "can grant more than 2 of the 4 request"); }));
    EXPECT_NO_THROW(buttonSaying(page, "(at least 2 unavoidable)"));
}

TEST_F(TeamsReviewTest, CardsAndDragsOfGradedTeamsSpeakOfTheAim) {
    // The three strongest players average 80.
    change([](Project& project) { project.settings.graded = 1; });
    EXPECT_THAT(board.content().describe({0}).toStdString(), testing::HasSubstr("Aim: 80.0"));
    carry(at(4), at(2));
    EXPECT_THAT(tip().toStdString(), testing::HasSubstr("Team 1: 60.0 → 66.7 (aim: 80.0)"));
    letGo(at(2));
}

} // namespace
} // namespace evensides::test
