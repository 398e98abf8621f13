#include "tests/ui/pages/players/sheet_fixture.h"
#include "ui/pages/players/column_dialog.h"
#include "ui/pages/players/sheet_actions.h"

#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSignalSpy>

namespace evensides::test {
namespace {

class PlayersPageTest : public SheetFixture {
protected:
    void clickTitle(int column) {
        const QPoint title(table.columnViewportPosition(column) + 20, 10);
        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {}, title);
    }
    void chooseForColumn(int column, const QString& start) {
        QMenu menu;
        page.findChild<SheetActions*>()->addColumnActions(menu, column);
        for (QAction* action : menu.actions()) {
            if (action->text().startsWith(start))
                action->trigger();
        }
    }
    ColumnDialog& dialog() {
        auto* opened = page.findChild<ColumnDialog*>();
        opened->activateWindow();
        EXPECT_TRUE(QTest::qWaitFor([&] { return opened->isAncestorOf(QApplication::focusWidget()); }));
        return *opened;
    }
};

TEST_F(PlayersPageTest, SortsOnceWithBlanksLastAndLeavesTheRosterAlone) {
    const Project project = projectWithRatings({{50}, {Rating()}, {9}, {100}}, 2);
    open(project);
    const auto names = [&] { return std::vector{shown(0, 1), shown(1, 1), shown(2, 1), shown(3, 1)}; };
    clickTitle(2);
    EXPECT_THAT(names(), testing::ElementsAre("P3", "P1", "P4", "P2"));
    clickTitle(2);
    EXPECT_THAT(names(), testing::ElementsAre("P4", "P1", "P3", "P2"));
    EXPECT_TRUE(document.project() == project);
    click(0, 2);
    type("1\n");
    EXPECT_EQ(player(3).ratings[0], 1);
    EXPECT_THAT(names(), testing::ElementsAre("P4", "P1", "P3", "P2"));
    clickTitle(2);
    EXPECT_THAT(names(), testing::ElementsAre("P1", "P2", "P3", "P4"));
}

TEST_F(PlayersPageTest, SearchIgnoresAccentsAndEditsReachTheRightPlayer) {
    open(madeUpLeague({.players = 30}));
    press(Qt::Key_F, Qt::ControlModifier);
    type("zoe\n");
    ASSERT_EQ(table.model()->rowCount(), 2);
    type("Renamed\n");
    EXPECT_EQ(player(25).name, "Renamed");
    EXPECT_EQ(table.model()->rowCount(), 2);
    press(Qt::Key_F, Qt::ControlModifier);
    press(Qt::Key_Escape);
    EXPECT_EQ(table.model()->rowCount(), 31);
}

TEST_F(PlayersPageTest, SharesItsSelectionAndRemovesTheSelected) {
    open(madeUpLeague({}));
    click(2, 3);
    EXPECT_EQ(document.selection(), QSet{player(2).id});
    page.hide();
    document.setSelection({player(4).id, player(7).id});
    page.show();
    EXPECT_EQ(table.selectedRows(), (QList{4, 7}));
    const PlayerId gone = player(7).id;
    QTest::keyClick(&table, Qt::Key_Delete, Qt::ControlModifier);
    EXPECT_EQ(document.roster().players.size(), 12);
    EXPECT_FALSE(document.roster().indexOf(gone));
}

TEST_F(PlayersPageTest, AddsASkillOnAScaleOfItsOwn) {
    open(madeUpLeague({}));
    page.findChild<SheetActions*>()->addColumnAction()->trigger();
    const ColumnDialog& opened = dialog();
    type("speed\n");
    EXPECT_TRUE(opened.findChild<QLabel*>("problem")->text().contains("already"));
    type(" trial\t\t9,5\t20\tL");
    press(Qt::Key_Return);
    EXPECT_EQ(document.roster().skills.back().name, "speed trial");
    EXPECT_EQ(document.roster().skills.back().scale, (Scale{9.5, 20, true}));
    EXPECT_EQ(table.model()->headerData(5, Qt::Horizontal).toString(), "speed trial");
}

TEST_F(PlayersPageTest, ANarrowerScaleIsRefusedUnlessTheRatingsAreConverted) {
    open(projectWithRatings({{50}, {100}}, 2));
    chooseForColumn(2, "Name and scale");
    const ColumnDialog& opened = dialog();
    type("Pace\t0\t10\n");
    EXPECT_TRUE(opened.findChild<QLabel*>("problem")->text().contains("P1 is rated 50"));
    type("\t\t \n");
    EXPECT_EQ(player(0).ratings[0], 5);
    EXPECT_EQ(document.roster().columns.back().title, "Pace");
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(PlayersPageTest, RemovesAColumnAndUndoBringsItBack) {
    open(madeUpLeague({}));
    const std::string gender = shown(0, 6);
    chooseForColumn(3, "Remove");
    EXPECT_EQ(document.roster().skills.size(), 2);
    EXPECT_EQ(shown(0, 5), gender);
    document.undoStack().undo();
    EXPECT_EQ(shown(0, 6), gender);
}

TEST_F(PlayersPageTest, OffersToReviewUnresolvedNames) {
    open(madeUpLeague({}));
    QPushButton* review = page.findChildren<QPushButton*>().front();
    ASSERT_TRUE(review->text().startsWith("Review"));
    EXPECT_FALSE(review->isVisible());
    document.edit("import", [&](Project& project) { project.roster.unresolved.append({player(0).id, "Bazz"}); });
    ASSERT_TRUE(review->isVisible());
    const QSignalSpy asked(&page, &PlayersPage::reviewNamesRequested);
    QTest::mouseClick(review, Qt::LeftButton);
    EXPECT_EQ(asked.count(), 1);
}

TEST_F(PlayersPageTest, NamesStayInSightAndInReachBesideTheFarColumns) {
    Project wide = madeUpLeague({});
    for (int column = 0; column < 30; ++column)
        addColumn(wide.roster, QString("Question %1").arg(column), ColumnRole::Other);
    open(wide);
    for (const Qt::LayoutDirection direction : {Qt::LeftToRight, Qt::RightToLeft}) {
        page.setLayoutDirection(direction);
        table.horizontalScrollBar()->setValue(0);
        const QRect unscrolled = table.visualRect(cell(5, 1)).adjusted(1, 0, 0, 0);
        const QImage name = table.viewport()->grab(unscrolled).toImage();
        table.setCurrentIndex(cell(0, 37));
        const QRect held(QPoint(table.frozenArea().left() + 1, unscrolled.top()), unscrolled.size());
        EXPECT_EQ(table.viewport()->grab(held).toImage(), name);

        for (int column = 36; column > 20; --column) {
            table.setCurrentIndex(cell(0, column));
            EXPECT_FALSE(table.frozenArea().intersects(table.visualRect(cell(0, column))));
        }
        const int scroll = table.horizontalScrollBar()->value();
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, held.center() + QPoint(0, table.rowHeight(5)));
        EXPECT_EQ(table.currentIndex(), cell(6, 1));
        EXPECT_EQ(table.horizontalScrollBar()->value(), scroll);
        QTest::mouseClick(table.horizontalHeader()->viewport(), Qt::LeftButton, {}, {held.center().x(), 10});
        EXPECT_EQ(table.horizontalHeader()->sortIndicatorSection(), 1);
        type("Z");
        EXPECT_TRUE(table.viewport()->rect().contains(QApplication::focusWidget()->geometry()));
        press(Qt::Key_Escape);
        table.sortBy(-1, Qt::AscendingOrder);
        table.setCurrentIndex(cell(0, 1));
    }
}

TEST_F(PlayersPageTest, APageThatIsBuiltLaterCanRemoveWhoeverIsSelected) {
    open(madeUpLeague({}));
    document.setSelection({player(3).id});
    EXPECT_TRUE(PlayersPage(document).findChild<SheetActions*>()->removePlayersAction()->isEnabled());
}

} // namespace
} // namespace evensides::test
