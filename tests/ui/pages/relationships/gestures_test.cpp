#include "core/support/random.h"
#include "tests/ui/pages/relationships/graph_fixture.h"

#include <QDoubleSpinBox>
#include <QWheelEvent>

namespace evensides::test {
namespace {

using GraphGesture = GraphFixture;

TEST_F(GraphGesture, DraggingOntoAPlayerMakesEachKindAndMovesNobody) {
    open(smallLeague());
    const NodePoints before = points();
    page.findChild<QDoubleSpinBox*>("weight")->setValue(2.5);
    int from = 2;
    for (const TieKind kind : tieKinds) {
        chooseKind(kind);
        drag(at(from), at(from + 1));
        from += 2;
    }
    EXPECT_EQ(document.roster().links.mid(1),
              (QList<Link>{{id(2), id(3), LinkKind::Request, 2.5}, {id(4), id(5), LinkKind::Friction, 2.5}}));
    ASSERT_EQ(document.project().rules.size(), 2);
    EXPECT_EQ(document.project().rules[0].terms, RuleTerms(Together{{id(6), id(7)}}));
    EXPECT_EQ(document.project().rules[1].terms, RuleTerms(Apart{{id(8), id(9)}}));
    EXPECT_EQ(points(), before);
    EXPECT_EQ(document.undoStack().count(), 4);

    drag(at(7), at(6));
    ASSERT_EQ(document.project().rules.size(), 2) << "apart takes the place of together";
    EXPECT_EQ(document.project().rules[0].terms, RuleTerms(Apart{{id(7), id(6)}}));
}

TEST_F(GraphGesture, DraggingAnEdgeTakesItsNearerEndToAnotherPlayer) {
    open(smallLeague());
    drag(onEdge(0, 0.75), at(5));
    EXPECT_EQ(document.roster().links, (QList<Link>{{id(0), id(5)}}));
    document.undoStack().undo();
    drag(onEdge(0, 0.25), at(5));
    EXPECT_EQ(document.roster().links, (QList<Link>{{id(5), id(1)}}));
}

TEST_F(GraphGesture, AMutualRequestIsSelectedAndDeletedAsOne) {
    open(smallLeague());
    drag(at(1), at(0));
    click(corner);
    click(onEdge(0, 0.5));
    EXPECT_EQ(table.selectionModel()->selectedRows().size(), 2);
    press(Qt::Key_Delete);
    EXPECT_TRUE(document.roster().links.isEmpty());
    EXPECT_EQ(document.roster().players.size(), 12);
}

TEST_F(GraphGesture, TheMenuTurnsALinkIntoARuleAndASelectionIntoOne) {
    open(smallLeague());
    click(onEdge(0, 0.5), {}, Qt::RightButton);
    chooseFromMenu("Must be together");
    EXPECT_TRUE(document.roster().links.isEmpty());
    EXPECT_EQ(document.project().rules.value(0).terms, RuleTerms(Together{{id(0), id(1)}}));

    for (const int player : {3, 5, 8})
        click(at(player), Qt::ControlModifier);
    click(at(5), {}, Qt::RightButton);
    chooseFromMenu("Must be apart");
    EXPECT_EQ(document.project().rules.value(1).terms, RuleTerms(Apart{{id(3), id(5), id(8)}}));
    EXPECT_EQ(view.canvas().picture().edges.size(), 4U);
}

TEST_F(GraphGesture, AMoveIsRememberedAndUndone) {
    open(smallLeague());
    const NodePoints before = points();
    const QPoint spot(60, 40);
    drag(at(4), spot);
    EXPECT_LE((at(4) - spot).manhattanLength(), 3);
    EXPECT_EQ(document.project().nodePositions.value(id(4)), points()[4]);
    EXPECT_EQ(points()[5], before[5]);
    const NodePoints moved = points();
    const Project saved = document.project();
    document.undoStack().undo();
    EXPECT_EQ(points(), before);

    open(saved);
    EXPECT_EQ(points(), moved);
    page.findChild<QAction*>("tidy")->trigger();
    settle();
    EXPECT_EQ(points(), before);
}

TEST_F(GraphGesture, EscapeAndUndoCallOffADrag) {
    open(smallLeague());
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, at(3));
    QTest::mouseMove(view.viewport(), at(4));
    page.grab();
    press(Qt::Key_Escape);
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, at(4));
    EXPECT_EQ(document.undoStack().count(), 0);

    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, corner);
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, at(12));
    QTest::mouseMove(view.viewport(), at(4));
    document.undoStack().undo();
    page.grab();
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, at(4));
    EXPECT_TRUE(document.project() == smallLeague());
}

TEST_F(GraphGesture, ARubberBandSelectsAndTheSelectionMovesAsOne) {
    open(smallLeague());
    drag(corner, view.viewport()->rect().bottomRight(), Qt::ShiftModifier);
    EXPECT_EQ(document.selection().size(), 12);
    const NodePoints before = points();
    drag(at(2), at(3));
    EXPECT_EQ(document.roster().links.size(), 1);
    EXPECT_NE(points()[9], before[9]);
    EXPECT_LT((points()[9] - before[9] - (points()[2] - before[2])).manhattanLength(), 1e-6);
}

TEST_F(GraphGesture, ZoomsAboutThePointerPansAndFits) {
    open(smallLeague());
    const QPoint fitted = at(3);
    const double zoom = view.canvas().zoom();
    drag(corner, corner + QPoint(50, 30));
    const QPoint panned = at(3);
    EXPECT_EQ(panned, fitted + QPoint(50, 30));
    QWheelEvent wheel(panned, panned, {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(view.viewport(), &wheel);
    EXPECT_NEAR(view.canvas().zoom(), 1.44 * zoom, 1e-9);
    EXPECT_LE((at(3) - panned).manhattanLength(), 3);
    press(Qt::Key_0, Qt::ControlModifier);
    EXPECT_EQ(at(3), fitted);
}

TEST_F(GraphGesture, RandomGesturesUndoBackToTheSameProject) {
    const Project start = madeUpLeague({.players = 20, .requests = 0.6});
    open(start);
    Random random(3);
    const auto anyone = [&] { return at(random.below(view.canvas().picture().nodeCount())); };
    for (int step = 0; step < 60; ++step) {
        chooseKind(random.pick(tieKinds));
        const int choice = random.below(8);
        const QPoint from = anyone();
        if (choice == 0) {
            click(from);
            press(Qt::Key_Delete);
        } else {
            drag(from, choice < 3 ? QPoint{random.below(500), random.below(400)} : anyone());
        }
    }
    ASSERT_GT(document.undoStack().count(), 30);
    document.undoStack().setIndex(0);
    settle();
    EXPECT_TRUE(document.project() == start);
    EXPECT_EQ(points().size(), 20U);
}

TEST_F(GraphGesture, TurningThePageCallsOffADrag) {
    open(smallLeague());
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, at(2));
    QTest::mouseMove(view.viewport(), at(3));
    page.hide();
    page.show();
    QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, at(3));
    EXPECT_EQ(document.undoStack().count(), 0);
}

} // namespace
} // namespace evensides::test
