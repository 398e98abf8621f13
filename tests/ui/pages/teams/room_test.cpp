#include "tests/ui/pages/teams/teams_fixture.h"
#include "ui/pages/teams/lettering.h"
#include "ui/pages/teams/swap_bar.h"

#include <QLineEdit>
#include <QScrollBar>

namespace evensides::test {
namespace {

/// The page with the room that a screen of 1366 by 768 leaves it, and a league of ten teams of eleven.
class TeamsRoomTest : public TeamsPageTest {
protected:
    void SetUp() override {
        TeamsPageTest::SetUp();
        page.resize(1095, 600);
        openLeague({.players = 110, .teams = 10, .skills = 5, .requests = 1});
    }

    bool swapsAreOffered() const {
        // Longer than the strip waits before it asks for swaps.
        QTest::qWait(300);
        return page.findChild<SwapTile*>()->isVisible();
    }
    bool swapsComeToBeOffered() const {
        return QTest::qWaitFor([this] { return page.findChild<SwapTile*>()->isVisible(); });
    }
};

TEST_F(TeamsRoomTest, SkillsHaveRoomForTheirWholeNames) {
    const QStringList names{"Athleticism", "Throwing", "Game sense", "Handling", "Impact"};
    change([&](Project& project) {
        for (int skill = 0; skill < names.size(); ++skill)
            project.roster.skills[skill].name = names[skill];
    });
    ASSERT_EQ(board.cardLayout().barCount(), 5);
    for (int skill = 0; skill < names.size(); ++skill) {
        EXPECT_GE(board.cardLayout().barRect(0, skill).width(),
                  QFontMetrics(smallFont(board.font())).horizontalAdvance(names[skill]));
    }
}

TEST_F(TeamsRoomTest, ATeamsNameStaysInSightAndTakesDropsWhileItsCardScrolls) {
    openLeague({.players = 120, .teams = 2});
    board.verticalScrollBar()->setValue(300);
    EXPECT_EQ(board.seatRect({1}).top(), 0);

    const Seat inView = board.seatAt(QPoint(60, 200)).value();
    const PlayerId dragged = board.content().rowAt(inView)->player;
    drag(board.seatRect(inView).center(), headingOf(1));
    EXPECT_EQ(lineup().teamOf(dragged), TeamId{1});
    EXPECT_EQ(board.content().cards[1].rows.size(), 61) << "a move, and no swap with the player under the heading";
}

TEST_F(TeamsRoomTest, TheKeyboardNeverStopsUnderAHeading) {
    openLeague({.players = 120, .teams = 2});
    press({Qt::Key_End});
    for (int step = 0; step < 50; ++step)
        press({Qt::Key_Up});
    EXPECT_GT(board.seatRect(board.current()).top(), board.seatRect({1}).bottom());
}

TEST_F(TeamsRoomTest, TheSwapStripStaysShutForASelectionMadeElsewhereASearchAndADrag) {
    document.setSelection({p(1)});
    EXPECT_FALSE(swapsAreOffered());
    drag(at(2), at(3));
    EXPECT_FALSE(swapsAreOffered());
    page.findChild<QLineEdit*>("find")->setText(document.roster().player(p(5)).name);
    EXPECT_FALSE(swapsAreOffered());
}

TEST_F(TeamsRoomTest, TheSwapStripOpensForAClickAndClosesOnceASwapIsMade) {
    document.setSelection({p(1)});
    click(at(1));
    ASSERT_TRUE(swapsComeToBeOffered());
    QTest::mouseClick(page.findChild<SwapTile*>(), Qt::LeftButton);
    EXPECT_EQ(document.undoStack().count(), 1);
    EXPECT_FALSE(swapsAreOffered());
}

} // namespace
} // namespace evensides::test
