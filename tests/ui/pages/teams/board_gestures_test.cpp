#include "tests/ui/pages/teams/teams_fixture.h"

#include <QContextMenuEvent>
#include <QLineEdit>
#include <QMenu>
#include <QScrollBar>

namespace evensides::test {
namespace {

using BoardGestureTest = TeamsPageTest;

void openMenu(TeamBoard& board, QPoint point, QContextMenuEvent::Reason reason = QContextMenuEvent::Mouse) {
    QContextMenuEvent event(reason, point, board.viewport()->mapToGlobal(point));
    QApplication::sendEvent(reason == QContextMenuEvent::Mouse ? board.viewport() : &board, &event);
}

void chooseFromMenu(const QStringList& path) {
    for (const QString& text : path) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_TRUE(menu);
        const QList<QAction*> actions = menu->actions();
        const auto action = std::ranges::find_if(
            actions, [&](const QAction* item) { return item->text().remove(u'&').section(u'\t', 0, 0) == text; });
        ASSERT_TRUE(action != actions.end()) << text.toStdString();
        menu->setActiveAction(*action);
        if (QApplication::activePopupWidget() == menu)
            QTest::keyClick(menu, Qt::Key_Return);
    }
}

TEST_F(BoardGestureTest, DraggingOntoAPlayerShowsTheEffectAndThenSwaps) {
    const Project before = document.project();
    carry(at(1), at(5));
    EXPECT_TRUE(tip().contains("Swap P1 and P5"));
    EXPECT_TRUE(tip().contains("Team 1: 60.0 → 46.7"));
    EXPECT_TRUE(tip().contains("Team 2: 50.0 → 63.3"));
    EXPECT_TRUE(document.project() == before);

    letGo(at(5));
    EXPECT_EQ(teamOf(1), 2);
    EXPECT_EQ(teamOf(5), 1);
    EXPECT_EQ(tip(), "");
    document.undoStack().undo();
    EXPECT_TRUE(document.project() == before);
}

TEST_F(BoardGestureTest, AMoveThatBreaksARuleIsAnnouncedFlaggedAndMade) {
    change([&](Project& project) { addRule(project, Apart{{p(1), p(2)}}); });
    carry(at(1), headingOf(1));
    EXPECT_TRUE(tip().contains("Breaks: P1 and P2 must be on different teams."));
    EXPECT_TRUE(tip().contains("Breaks the team sizes"));
    letGo(headingOf(1));

    EXPECT_EQ(teamOf(1), 2);
    const BoardContent& content = board.content();
    EXPECT_EQ(content.cards[0].flags.size(), 1);
    EXPECT_EQ(content.cards[1].flags.size(), 2);
    EXPECT_EQ(content.cards[2].flags.size(), 0);
    EXPECT_TRUE(content.rowAt(*content.seatOf(p(2)))->breaksRule);
    EXPECT_TRUE(content.describe({1}).contains("P1 and P2 must be on different teams."));
}

TEST_F(BoardGestureTest, ADragEndsWithoutAChangeOnItsOwnTeamOutsideOrOnEscape) {
    drag(at(1), at(7));
    drag(at(1), QPoint(-20, 40));
    carry(at(1), at(2));
    press({Qt::Key_Escape});
    letGo(at(2));
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST_F(BoardGestureTest, ADragEndsWhenItsPlayerIsRemoved) {
    const QPoint target = at(2);
    carry(at(1), target);
    change([&](Project& project) { removePlayers(project, {p(1)}); });
    letGo(target);
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(BoardGestureTest, SeveralSelectedPlayersMoveInOneStep) {
    click(at(1));
    click(at(4), Qt::ShiftModifier);
    click(at(2), Qt::ControlModifier);
    EXPECT_EQ(document.selection(), (QSet{p(1), p(2), p(4)}));
    drag(at(4), at(9));
    EXPECT_EQ((QList{teamOf(1), teamOf(2), teamOf(4), teamOf(9)}), (QList{3, 3, 3, 3}));
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(BoardGestureTest, DraggingToTheEdgeScrollsToFarTeams) {
    openLeague({.players = 400, .teams = 40});
    const QPoint edge(at(1).x(), board.viewport()->height() - 2);
    carry(at(1), edge);
    ASSERT_TRUE(QTest::qWaitFor([&] { return board.verticalScrollBar()->value() > 0; }));
    board.verticalScrollBar()->setValue(board.verticalScrollBar()->maximum());
    letGo(headingOf(39));
    EXPECT_EQ(teamOf(1), 40);
}

TEST_F(BoardGestureTest, RightToLeftMirrorsTheCardsAndTheArrowKeys) {
    page.setLayoutDirection(Qt::RightToLeft);
    QCoreApplication::processEvents();
    EXPECT_GT(at(1).x(), at(2).x());
    click(at(1));
    press({Qt::Key_Left});
    EXPECT_EQ(document.selection(), QSet{p(2)});
    drag(at(1), at(3));
    EXPECT_EQ(teamOf(1), 3);
}

TEST_F(BoardGestureTest, TheKeyboardSwapsAndMoves) {
    press({Qt::Key_Down, Qt::Key_Space, Qt::Key_Right, Qt::Key_Down});
    EXPECT_TRUE(tip().contains("Swap P1 and P5"));
    press({Qt::Key_Return});
    EXPECT_EQ(teamOf(5), 1);

    press({Qt::Key_Space, Qt::Key_Right, Qt::Key_Up});
    EXPECT_TRUE(tip().contains("Move P1 to Team 3"));
    press({Qt::Key_Space});
    EXPECT_EQ(teamOf(1), 3);
}

TEST_F(BoardGestureTest, TheTrayGivesAndTakesPlayers) {
    click(at(1));
    press({Qt::Key_L, Qt::Key_Delete});
    EXPECT_EQ(teamOf(1), 0);
    EXPECT_TRUE(lineup().locked.isEmpty());
    clickButtonSaying(page, "Place with fewest moves");
    EXPECT_EQ(requested, QList{Goal::Keep});

    drag(at(2), at(1));
    EXPECT_EQ((QList{teamOf(1), teamOf(2)}), (QList{2, 0}));
    drag(at(2), headingOf(1));
    EXPECT_EQ(teamOf(2), 1);
    EXPECT_EQ(board.content().cards.size(), 3);
}

TEST_F(BoardGestureTest, PlayersAndTeamsAreLockedAndTheRestReformed) {
    click({board.seatRect({1, 0}).left() + 10, at(2).y()});
    EXPECT_EQ(lineup().locked, QSet{p(2)});
    click(headingOf(0));
    press({Qt::Key_L});
    EXPECT_EQ(lineup().locked, (QSet{p(1), p(4), p(7), p(2)}));
    clickButtonSaying(page, "Re-form the rest");
    EXPECT_EQ(requested, QList{Goal::Fresh});
    clickButtonSaying(page, "Unlock all");
    EXPECT_TRUE(lineup().locked.isEmpty());
}

TEST_F(BoardGestureTest, ATeamIsRenamedInPlaceButNotLikeAnother) {
    const auto typeName = [](const char* name, Qt::Key end) {
        QTest::keyClicks(QApplication::focusWidget(), name);
        press({end});
    };
    QTest::mouseDClick(board.viewport(), Qt::LeftButton, {}, headingOf(0));
    typeName(" Red  <Kites>", Qt::Key_Return);
    EXPECT_EQ(lineup().teams[0].name, "Red <Kites>");
    press({Qt::Key_Right, Qt::Key_F2});
    typeName("Owls", Qt::Key_Escape);
    press({Qt::Key_F2});
    typeName("red <kites>", Qt::Key_Return);
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(BoardGestureTest, TheMenuMovesSwapsLocksAndColours) {
    openMenu(board, at(1));
    chooseFromMenu({"Move to", "Team 3"});
    EXPECT_EQ(teamOf(1), 3);
    openMenu(board, {}, QContextMenuEvent::Keyboard);
    chooseFromMenu({"Swap with", "Team 2", "P8"});
    EXPECT_EQ((QList{teamOf(1), teamOf(8)}), (QList{2, 3}));
    openMenu(board, at(4));
    chooseFromMenu({"Lock team"});
    EXPECT_EQ(lineup().locked, (QSet{p(4), p(7)}));
    click(board.seatRect({2}).topLeft() + QPoint(12, 12));
    chooseFromMenu({"Team colour", "White"});
    EXPECT_EQ(lineup().teams[2].colour, 0xffffffU);
}

TEST_F(BoardGestureTest, TheMenuGroupsManyTeams) {
    openLeague({.players = 500, .teams = 250});
    openMenu(board, at(1));
    chooseFromMenu({"Move to", "Team 101 to Team 200", "Team 141 to Team 150", "Team 144"});
    EXPECT_EQ(teamOf(1), 144);
}

TEST_F(BoardGestureTest, APreviewCannotBeChanged) {
    document.setPreview(withMove(lineup(), {{p(1)}, TeamId{1}, p(2)}));
    EXPECT_EQ(board.content().seatOf(p(1))->card, 1);
    drag(at(1), at(3));
    click(at(1));
    press({Qt::Key_L, Qt::Key_Delete, Qt::Key_F2, Qt::Key_Space, Qt::Key_Right, Qt::Key_Space});
    openMenu(board, at(1));
    EXPECT_FALSE(QApplication::activePopupWidget());
    EXPECT_EQ(document.undoStack().count(), 0);
    EXPECT_FALSE(buttonSaying(page, "Another option")->isEnabled());
}

TEST_F(BoardGestureTest, TheMenuPutsTheBestSwapFirst) {
    const Transfer best = Advisor(document.project(), document.profile()).bestSwaps(p(1), 1).front().transfer;
    const Lineup expected = withTransfer(lineup(), best);
    openMenu(board, at(1));
    chooseFromMenu({"Swap with"});
    const auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_TRUE(QTest::qWaitFor([&] { return !menu->actions().front()->isSeparator(); }));
    chooseFromMenu({menu->actions().front()->text()});
    EXPECT_TRUE(lineup() == expected);
}

} // namespace
} // namespace evensides::test
