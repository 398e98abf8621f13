#include "core/support/random.h"
#include "tests/ui/pages/players/sheet_fixture.h"
#include "ui/pages/players/cell_block.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QTimer>

namespace evensides::test {
namespace {

using PlayersBlocks = SheetFixture;

TEST(CellBlock, SurvivesTheClipboard) {
    const CellBlock block{{"a\tb", "", "say \"hi\""}, {"\"quoted\"", "two\nlines", ""}, {""}};
    EXPECT_EQ(blockFromClipboardText(blockToClipboardText(block)), block);
    EXPECT_EQ(blockFromClipboardText("\"Ace\" Lee\t1\r\nBo\t"), (CellBlock{{"\"Ace\" Lee", "1"}, {"Bo", ""}}));
}

TEST_F(PlayersBlocks, PastingGrowsTheRosterInOneStep) {
    open(madeUpLeague({.players = 3}));
    click(2, 1);
    paste("Name\tAttack\r\nUna\t1\r\nVic\t2,5\r\nWes\t\r\n\t\r\n");
    ASSERT_EQ(document.roster().players.size(), 5);
    EXPECT_EQ(player(2).name, "Una");
    EXPECT_EQ(player(3).ratings[0], 2.5);
    EXPECT_EQ(player(4).name, "Wes");
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(PlayersBlocks, OneBadCellRefusesTheWholePasteAndIsNamed) {
    open(madeUpLeague({}));
    click(0, 2);
    paste("1\t1\n2\t9\n");
    EXPECT_THAT(refusal(), testing::HasSubstr("Row 2, column 2"));
    paste("1\t1\t1\t4\n");
    EXPECT_THAT(refusal(), testing::HasSubstr("Strength is worked out"));
    click(0, 7);
    paste("Back\textra\n");
    EXPECT_THAT(refusal(), testing::HasSubstr("no column for “extra”"));
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST_F(PlayersBlocks, CopiedRowsPasteAsNewPlayers) {
    open(madeUpLeague({.players = 4}));
    click(0, 1);
    click(1, 7, Qt::ShiftModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    click(4, 1);
    press(Qt::Key_V, Qt::ControlModifier);
    ASSERT_EQ(document.roster().players.size(), 6);
    EXPECT_EQ(player(5).ratings, player(1).ratings);
    EXPECT_EQ(player(5).cells, player(1).cells);
}

TEST_F(PlayersBlocks, ACopiedNameIsNoFormulaInASpreadsheetAndPastesBackAsItWas) {
    Project project = madeUpLeague({});
    renamePlayer(project.roster, project.roster.players[0].id, "=1+1");
    open(project);
    click(0, 1);
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_TRUE(QApplication::clipboard()->text().startsWith("'=1+1"));
    click(1, 1);
    press(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(player(1).name, "=1+1");
}

TEST_F(PlayersBlocks, OneValueFillsTheSelectionAndCutEmptiesIt) {
    open(madeUpLeague({}));
    click(0, 2);
    click(1, 4, Qt::ShiftModifier);
    paste("2");
    press(Qt::Key_X, Qt::ControlModifier);
    EXPECT_EQ(QApplication::clipboard()->text(), "2\t2\t2\n2\t2\t2\n");
    EXPECT_EQ(player(1).ratings, QList<Rating>(3));
}

TEST_F(PlayersBlocks, RandomEditsUndoBackToTheSameProject) {
    const Project start = madeUpLeague({.players = 8, .requests = 1});
    open(start);
    QTimer answering;
    answering.callOnTimeout([] {
        const auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        for (QAbstractButton* button : question ? question->buttons() : QList<QAbstractButton*>()) {
            if (button->text() == u"Paste into the cells")
                button->click();
        }
    });
    answering.start(5);
    Random random(5);
    for (int step = 0; step < 60; ++step) {
        // Drawn one by one, since compilers differ in the order in which they evaluate arguments.
        const int column = random.below(table.model()->columnCount());
        table.setCurrentIndex(cell(random.below(table.model()->rowCount()), column));
        const int choice = random.below(5);
        if (choice == 0)
            press(Qt::Key_Delete, Qt::ControlModifier);
        else if (choice == 1)
            press(random.chance(0.5) ? Qt::Key_Space : Qt::Key_Delete);
        else if (choice == 2)
            table.sortBy(random.below(6), Qt::DescendingOrder);
        else
            paste("1\n2\n3");
        ASSERT_EQ(table.model()->rowCount(), document.roster().players.size() + 1);
        page.activateWindow();
        ASSERT_TRUE(QTest::qWaitFor([] { return QApplication::focusWidget() != nullptr; }));
    }
    ASSERT_GT(document.undoStack().count(), 15);
    document.undoStack().setIndex(0);
    EXPECT_TRUE(document.project() == start);
    EXPECT_EQ(table.model()->rowCount(), 9);
}

} // namespace
} // namespace evensides::test
