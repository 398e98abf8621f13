#include "tests/support/widget_finders.h"
#include "tests/ui/pages/relationships/graph_fixture.h"
#include "ui/pages/relationships/tie_dialog.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace evensides::test {
namespace {

class RelationshipsPageTest : public GraphFixture {
protected:
    TieDialog& dialog() {
        auto* opened = qobject_cast<TieDialog*>(QApplication::activeModalWidget());
        if (!opened)
            throw std::logic_error("no dialog is open");
        EXPECT_TRUE(QTest::qWaitFor([&] { return opened->isAncestorOf(QApplication::focusWidget()); }));
        return *opened;
    }
    void backToTable() {
        page.activateWindow();
        table.setFocus();
        ASSERT_TRUE(QTest::qWaitFor([&] { return table.hasFocus(); }));
    }
};

TEST_F(RelationshipsPageTest, EveryNameOfALeagueIsInSightAtFirst) {
    open(madeUpLeague({.players = 110, .requests = 0.6}));
    for (int node = 0; node < 110; ++node) {
        const QRectF box = view.canvas().label(node).box;
        EXPECT_FALSE(box.isNull());
        EXPECT_TRUE(QRectF(view.viewport()->rect()).contains(box.translated(view.fromCanvas({}))));
    }
}

TEST_F(RelationshipsPageTest, AddsNamesAndRatesAPlayerWithoutLeavingTheGraph) {
    open(smallLeague());
    const QPoint spot(70, 40);
    QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, spot);
    type("Nell Marsh\t\t");
    type("8");
    press(Qt::Key_Return);
    EXPECT_TRUE(page.findChild<QLabel*>("problem")->text().contains("Attack goes from 1 to 5"));
    type("4,5\t");
    EXPECT_EQ(document.roster().players.back().name, "Nell Marsh");
    EXPECT_EQ(document.roster().players.back().ratings[0], 4.5);
    EXPECT_LE((at(12) - spot).manhattanLength(), 3);

    type("2");
    click(at(3));
    EXPECT_EQ(document.roster().players.back().ratings[1], 2) << "goes to the player it was typed for";
}

TEST_F(RelationshipsPageTest, RemovingAPlayerTakesTheirLinksAndUndoPutsAllBack) {
    open(smallLeague());
    const NodePoints before = points();
    click(at(1));
    press(Qt::Key_Delete);
    EXPECT_EQ(points().size(), 11U);
    EXPECT_EQ(table.model()->rowCount(), 0);
    document.undoStack().undo();
    EXPECT_EQ(points(), before);
    EXPECT_EQ(table.model()->rowCount(), 1);
}

TEST_F(RelationshipsPageTest, TheTableAddsChangesAndRemovesByKeyboard) {
    open(smallLeague());
    backToTable();
    press(Qt::Key_Insert);
    TieDialog& adding = dialog();
    type("cora\tnobody\t");
    press(Qt::Key_Return);
    EXPECT_TRUE(adding.findChild<QLabel*>("problem")->text().contains("nobody"));
    press(Qt::Key_Backtab);
    press(Qt::Key_A, Qt::ControlModifier);
    type("hugo\tF");
    press(Qt::Key_Return);
    EXPECT_EQ(document.roster().links.back(), (Link{id(2), id(7), LinkKind::Friction}));

    backToTable();
    press(Qt::Key_Return);
    dialog();
    type("\t3");
    press(Qt::Key_Return);
    EXPECT_EQ(document.roster().links.back(), (Link{id(2), id(7), LinkKind::Friction, 3}));

    backToTable();
    press(Qt::Key_Delete);
    EXPECT_EQ(document.roster().links, (QList<Link>{{id(0), id(1)}}));
    press(Qt::Key_Delete);
    EXPECT_TRUE(document.roster().links.isEmpty());
}

TEST_F(RelationshipsPageTest, FindSelectsAndBringsIntoSightAndTheTableNarrows) {
    open(madeUpLeague({.players = 30, .requests = 1}));
    view.zoomBy(10, corner);
    press(Qt::Key_F, Qt::ControlModifier);
    type("zoe");
    EXPECT_EQ(document.selection(), QSet{id(25)});
    EXPECT_TRUE(view.viewport()->rect().contains(at(25)));
    const auto touches = [&](const Link& link) { return link.from == id(25) || link.to == id(25); };
    EXPECT_EQ(table.model()->rowCount(), std::ranges::count_if(document.roster().links, touches));
}

TEST_F(RelationshipsPageTest, GroupsByTeamAndMarksTheCutRequests) {
    Project project = madeUpLeague({.players = 30, .requests = 1});
    project.lineup = dealtLineup(project.roster, 3);
    open(project);
    const NodePoints free = points();
    auto* grouped = page.findChild<QCheckBox*>("grouped");
    QTest::keyClick(grouped, Qt::Key_Space);
    settle();
    document.edit("move", [&](Project& edited) { edited.lineup.places[id(0)] = TeamId{2}; });
    settle();
    for (int player = 0; player < 30; ++player)
        EXPECT_TRUE(view.canvas()
                        .arrangement()
                        .frames.at(document.shownLineup().teamOf(id(player))->value)
                        .contains(points()[player]));
    EXPECT_EQ(std::ranges::count(view.canvas().picture().cut, true), document.assessment().refusedRequests.size());
    page.grab();
    QTest::keyClick(grouped, Qt::Key_Space);
    EXPECT_EQ(points(), free);
}

TEST_F(RelationshipsPageTest, AnotherProjectOrAFileOfLinksIsLaidOutAnew) {
    open(madeUpLeague({.players = 30}));
    const NodePoints unlinked = points();
    const Project linked = madeUpLeague({.players = 30, .requests = 0.6});
    document.edit("import", [&](Project& project) { project = linked; });
    settle();
    EXPECT_NE(points(), unlinked);

    document.replace(madeUpLeague({.players = 600, .requests = 2}));
    EXPECT_TRUE(view.isArranging());
    document.replace(madeUpLeague({.players = 30}));
    settle();
    EXPECT_EQ(points(), unlinked);
}

TEST_F(RelationshipsPageTest, AHiddenPageCatchesUpWithEditsAndTheSelection) {
    open(smallLeague());
    click(at(0));
    page.hide();
    document.edit("remove", [&](Project& project) { removePlayers(project, {id(0)}); });
    document.setSelection({id(5)});
    page.show();
    EXPECT_EQ(points().size(), 11U);
    EXPECT_EQ(page.findChild<QLineEdit*>("name")->text(), document.roster().players[5].name);
}

TEST_F(RelationshipsPageTest, TheDialogOfALargeRuleFitsALowScreen) {
    const Roster roster = madeUpLeague({.players = 30}).roster;
    Tie tie{TieKind::Apart};
    for (const Player& player : roster.players)
        tie.players.append(player.id);
    TieDialog dialog(roster, tie);
    dialog.show();
    EXPECT_LT(dialog.height(), 480);
    dialog.accept();
    EXPECT_EQ(dialog.tie().players, tie.players);
}

TEST_F(RelationshipsPageTest, ALinkBendsRoundAPlayerWhomItDoesNotJoin) {
    Project project = madeUpLeague({.players = 3});
    const QList<Player> players = project.roster.players;
    setLink(project.roster, {players[0].id, players[2].id});
    project.nodePositions = {{players[0].id, {0, 0}}, {players[1].id, {100, 0}}, {players[2].id, {200, 0}}};
    open(project);
    EXPECT_GT(std::abs(onEdge(0, 0.5).y() - at(1).y()), view.canvas().radius(1));

    click(onEdge(0, 0.3));
    EXPECT_EQ(table.selectionModel()->selectedRows().size(), 1) << "and is picked where it is drawn";
}

TEST_F(RelationshipsPageTest, ALikelyLinkIsAddedFromAMenu) {
    Project project = projectWithRatings({{10}, {20}, {30}}, 2);
    const QList<Player> players = project.roster.players;
    project.roster.links = {{players[0].id, players[2].id}, {players[1].id, players[2].id}};
    open(project);
    QMenu* menu = qobject_cast<QPushButton*>(buttonSaying(page, "Add a likely link"))->menu();
    menu->popup({});
    ASSERT_EQ(menu->actions().size(), 1);
    EXPECT_THAT(menu->actions().front()->text().toStdString(),
                testing::ContainsRegex("P1.* and .*P2.*: 1 friend in common"));
    QTest::keyClick(menu, Qt::Key_Down);
    QTest::keyClick(menu, Qt::Key_Return);
    EXPECT_TRUE(document.roster().links.contains(Link{id(0), id(1)}));
    EXPECT_EQ(document.undoStack().count(), 1);
}

TEST_F(RelationshipsPageTest, TheWeightOfANewLinkSaysWhatItIs) {
    open(smallLeague());
    EXPECT_EQ(page.findChild<QDoubleSpinBox*>("weight")->text(), "Weight 1.0");
}

} // namespace
} // namespace evensides::test
