#include "tests/ui/pages/players/sheet_fixture.h"

#include <QLineEdit>
#include <QScrollBar>

namespace evensides::test {
namespace {

using testing::HasSubstr;
using PlayersTyping = SheetFixture;

TEST_F(PlayersTyping, FourteenPlayersFromNothingByKeyboard) {
    Project empty;
    addSkill(empty.roster, "Attack", {1, 5});
    addSkill(empty.roster, "Defense", {1, 5});
    open(empty);
    for (int i = 0; i < 14; ++i)
        type(QString("Kid %1\t%2\t2,5%3").arg(i).arg(1 + i % 5).arg(i % 2 ? "\t" : "\n"));
    ASSERT_EQ(document.roster().players.size(), 14);
    for (int i = 0; i < 14; ++i) {
        EXPECT_EQ(player(i).name, QString("Kid %1").arg(i));
        EXPECT_EQ(player(i).ratings, (QList<Rating>{1 + i % 5, 2.5}));
        EXPECT_TRUE(player(i).cells.contains(player(i).name));
    }
    EXPECT_EQ(table.currentIndex(), cell(14, 1));
    press(Qt::Key_Tab);
    EXPECT_FALSE(table.hasFocus()) << "Tab on the empty row leaves the table";
}

TEST_F(PlayersTyping, ABadValueKeepsTheEditorOpenWithTheReason) {
    open(madeUpLeague({}));
    click(2, 2);
    type("7\n");
    EXPECT_THAT(refusal(), HasSubstr("Attack goes from 1 to 5"));
    type("abc\t");
    EXPECT_THAT(refusal(), HasSubstr("not a number"));
    EXPECT_EQ(table.currentIndex(), cell(2, 2));
    EXPECT_EQ(document.undoStack().count(), 0);
    type("1.5\n");
    EXPECT_EQ(player(2).ratings[0], 1.5);
    EXPECT_EQ(refusal(), "");
}

TEST_F(PlayersTyping, ClickingAwayFromABadValueStillSaysWhy) {
    open(madeUpLeague({}));
    click(2, 2);
    type("7");
    click(5, 1);
    EXPECT_THAT(refusal(), HasSubstr("off the scale"));
    EXPECT_EQ(document.undoStack().count(), 0);
}

TEST_F(PlayersTyping, ABlankShowsItsEstimateInItalicsAndEditsAsBlank) {
    open(madeUpLeague({}));
    click(0, 3);
    press(Qt::Key_Delete);
    EXPECT_FALSE(player(0).ratings[1]);
    EXPECT_TRUE(cell(0, 3).data(Qt::FontRole).value<QFont>().italic());
    EXPECT_NEAR(std::stod(shown(0, 3).substr(1)), document.profile().ratings[1][0], 0.051);
    EXPECT_EQ(cell(0, 3).data(Qt::EditRole).toString(), "");
}

TEST_F(PlayersTyping, WordRatingsTakeAnUnambiguousStart) {
    Project project = madeUpLeague({});
    project.roster.skills[0].levels = QStringList{"New", "Fair", "Good", "Great", "Star"};
    open(project);
    click(0, 2);
    type("g\n");
    EXPECT_THAT(refusal(), HasSubstr("New, Fair, Good"));
    type("gr\n");
    EXPECT_EQ(player(0).ratings[0], 4);
    EXPECT_EQ(shown(0, 2), "Great");
}

TEST_F(PlayersTyping, RequestsComeFromTheLinksAndCanBeTyped) {
    Project project = madeUpLeague({});
    Roster& roster = project.roster;
    setCell(roster, roster.players[0].id, addColumn(roster, "Friends", ColumnRole::Requests), "someone else");
    setLink(roster, {roster.players[0].id, roster.players[1].id, LinkKind::Request, 3});
    open(project);
    EXPECT_EQ(shown(0, 8), player(1).name.toStdString());
    click(0, 8);
    type("nobody\n");
    EXPECT_THAT(refusal(), HasSubstr("Nobody"));
    type("cora, basil\n");
    EXPECT_EQ(document.roster().links,
              (QList<Link>{{player(0).id, player(1).id, LinkKind::Request, 3}, {player(0).id, player(2).id}}));
}

TEST_F(PlayersTyping, TicksByClickAndBySpace) {
    open(madeUpLeague({}));
    click(1, 0);
    EXPECT_FALSE(player(1).active);
    click(3, 1);
    click(5, 1, Qt::ShiftModifier);
    press(Qt::Key_Space);
    EXPECT_EQ(document.roster().activeCount(), 10);
}

TEST_F(PlayersTyping, ChangesKeepTheScrollPositionTheCellAndWhatIsBeingTyped) {
    open(madeUpLeague({.players = 90}));
    table.verticalScrollBar()->setValue(40);
    click(45, 2);
    type("1.2");
    document.setPreview(dealtLineup(document.roster(), 2));
    type("5\t");
    EXPECT_EQ(player(45).ratings[0], 1.25);
    document.undoStack().undo();
    EXPECT_EQ(table.currentIndex(), cell(45, 3));
    EXPECT_EQ(table.verticalScrollBar()->value(), 40);

    // So many scattered rows that the model resets.
    QSet<PlayerId> gone;
    for (int i = 0; i < 60; i += 2)
        gone.insert(player(i).id);
    const std::string current = shown(45, 1);
    document.edit("remove", [&](Project& project) { removePlayers(project, gone); });
    EXPECT_EQ(shown(table.currentIndex().row(), 1), current);
    EXPECT_EQ(table.verticalScrollBar()->value(), 40);
}

} // namespace
} // namespace evensides::test
