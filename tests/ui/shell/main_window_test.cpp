#include "tests/support/widget_finders.h"
#include "tests/ui/document/held_pipeline.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/network/embedding_dialog.h"
#include "ui/pages/charts/charts_page.h"

#include <QClipboard>
#include <QProgressBar>
#include <QStatusBar>
#include <QTableView>

namespace evensides::test {
namespace {

using testing::HasSubstr;
using MainWindowTest = WindowTest;

TEST_F(MainWindowTest, GoesFromASpreadsheetToExportedTeams) {
    QByteArray table = "Name,Attack,Defense,Shirt colour\n";
    for (const Player& player : madeUpLeague({.players = 12}).roster.players)
        table += (QStringList{player.name, player.cells[3], player.cells[4], "red\n"}).join(u',').toUtf8();
    WindowDriver user;
    answers.pickFile(written("club.csv", table));
    answers.accept();
    user.click("open");
    ASSERT_EQ(user.document.roster().players.size(), 12);
    EXPECT_THAT(user.window.windowTitle().toStdString(), HasSubstr("club.csv"));
    EXPECT_EQ(user.page(), Page::Players);

    auto* count = user.window.findChild<QWidget*>("teamNumber");
    QTest::keyClick(count, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(count, "3");
    user.click("formButton");
    ASSERT_TRUE(user.runEnds());
    EXPECT_EQ(user.page(), Page::Teams);
    EXPECT_TRUE(user.document.assessment().isLegal());
    EXPECT_TRUE(user.window.isWindowModified());

    const QString exported = folder.filePath("teams.csv");
    answers.pickFile(exported);
    user.press("Ctrl+E");
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return user.window.statusBar()->currentMessage().contains("teams.csv"); }, patience));
    const QStringList rows = QString::fromUtf8(contents(exported)).trimmed().split(u'\n');
    ASSERT_EQ(rows.size(), 13);
    const Lineup& lineup = user.document.project().lineup;
    EXPECT_EQ(lineup.teams.size(), 3);
    for (int row = 1; row < rows.size(); ++row) {
        const Player& player = user.document.roster().players[row - 1];
        EXPECT_TRUE(rows[row].startsWith(player.cells.join(u',')));
        EXPECT_TRUE(rows[row].trimmed().endsWith(QString::number(lineup.places[player.id].value + 1)));
    }
}

TEST_F(MainWindowTest, AfterALateChangeFurtherMovesAreOffered) {
    Project project = projectWithRatings({{90}, {10}, {90}, {10}, {90}, {10}}, 2);
    project.lineup = dealtLineup(project.roster, 2);
    saveProject(project, folder.filePath("uneven.evensides"));
    WindowDriver user;
    user.window.open(folder.filePath("uneven.evensides"));
    addLateComer(user.document);
    clickButtonSaying(user.window, "Place with fewest moves");
    ASSERT_TRUE(user.runEnds());
    EXPECT_THAT(user.message(), testing::StartsWith("Nobody needs to move.\nLate Comer joins"));
    EXPECT_TRUE(QTest::qWaitFor([&] { return showsLabelSaying(user.window, "Gain: Average gap"); }));
}

TEST_F(MainWindowTest, ARemedyMendsItsConcernAndOneUndoTakesItAllBack) {
    Project project = projectWithRatings({{90}, {50}, {80}, {40}, {10}, {30}}, 2);
    project.lineup = dealtLineup(project.roster, 2);
    saveProject(project, folder.filePath("stacked.evensides"));
    WindowDriver user;
    user.window.open(folder.filePath("stacked.evensides"));
    const Project before = user.document.project();
    ASSERT_TRUE(QTest::qWaitFor([&] { return showsLabelSaying(user.window, "stacked: P1 and P3 on Team 1"); }));
    clickButtonSaying(user.window, "Keep the strongest apart");
    ASSERT_TRUE(user.runEnds());
    const Lineup& lineup = user.document.project().lineup;
    EXPECT_NE(lineup.teamOf(before.roster.players[0].id), lineup.teamOf(before.roster.players[2].id));
    user.press("Ctrl+Z");
    EXPECT_TRUE(user.document.project() == before);
}

TEST_F(MainWindowTest, AnImpossibleTeamCountIsExplainedAndChangesNothing) {
    WindowDriver user;
    user.window.open(savedLeague("club.evensides", {.players = 6, .teams = 9}));
    const Project before = user.document.project();
    user.press("F5");
    EXPECT_THAT(user.message(), HasSubstr("9 teams cannot be formed"));
    EXPECT_FALSE(user.window.isForming());
    EXPECT_TRUE(user.document.project() == before);
    user.document.edit("Edit", [](Project& project) { project.settings.sizing = TeamCount{2}; });
    EXPECT_EQ(user.message(), "");
}

TEST_F(MainWindowTest, ARatingThatIsRefusedKeepsTheRunFromStarting) {
    WindowDriver user;
    user.window.open(savedLeague());
    user.activate();
    auto* table = user.window.findChild<QTableView*>();
    table->setFocus();
    table->setCurrentIndex(table->model()->index(0, 2));
    QTest::keyClick(table, Qt::Key_7);
    user.press("F5");
    EXPECT_FALSE(user.window.isForming());
    EXPECT_EQ(user.page(), Page::Players);
    user.press("F5");
    ASSERT_TRUE(user.runEnds());
    EXPECT_EQ(user.page(), Page::Teams);
}

TEST_F(MainWindowTest, OneKeyReachesTheNumberOfTeamsAlsoWhereThePanelWasHidden) {
    WindowDriver user;
    user.window.open(savedLeague());
    user.activate();
    user.press("F9");
    user.press("Ctrl+T");
    QTest::keyClicks(QApplication::focusWidget(), "7\r");
    EXPECT_EQ(user.document.project().settings.sizing, TeamSizing(TeamCount{7}));
}

TEST_F(MainWindowTest, AConflictTurnsToTheRules) {
    WindowDriver user;
    user.window.open(savedLeague());
    user.document.edit("Edit", [](Project& project) {
        const QList<PlayerId> pair{project.roster.players[0].id, project.roster.players[1].id};
        addRule(project, Together{pair});
        addRule(project, Apart{pair});
    });
    user.press("F5");
    ASSERT_TRUE(user.runEnds());
    EXPECT_EQ(user.page(), Page::Rules);
    EXPECT_EQ(user.document.conflict().size(), 2);
}

TEST_F(MainWindowTest, StopKeepsTheTeamsOnShowAndUndoTakesThemBack) {
    HeldPipeline held;
    WindowDriver user(held.function());
    user.window.open(savedLeague());
    user.press("F5");
    ASSERT_TRUE(user.previewShows());
    EXPECT_EQ(user.page(), Page::Teams);
    const auto* progress = user.window.statusBar()->findChild<QProgressBar*>();
    EXPECT_TRUE(progress->isVisible());
    EXPECT_EQ(2 * progress->value(), progress->maximum());
    user.click("stopButton");
    ASSERT_TRUE(user.runEnds());
    EXPECT_FALSE(progress->isVisible());
    EXPECT_EQ(user.document.project().lineup.places.size(), 14);
    user.press("Ctrl+Z");
    EXPECT_TRUE(user.document.project().lineup.isEmpty());
    EXPECT_FALSE(user.window.isWindowModified());
}

TEST_F(MainWindowTest, AnEditDuringARunWinsAndTheRunIsOfferedAgain) {
    HeldPipeline held;
    WindowDriver user(held.function());
    user.window.open(savedLeague());
    user.press("F5");
    ASSERT_TRUE(user.previewShows());
    addLateComer(user.document);
    EXPECT_THAT(user.message(), HasSubstr("your change"));
    EXPECT_TRUE(user.document.shownLineup().isEmpty());
    held.released = true;
    DialogAnswers::click(*user.window.findChild<PageTabs*>()->findChild<MessageBar*>(), "Form teams");
    ASSERT_TRUE(user.runEnds());
    EXPECT_EQ(user.document.project().lineup.places.size(), 15);
}

TEST_F(MainWindowTest, ClosingDuringARealRunEndsIt) {
    Project project = madeUpLeague({.players = 300, .teams = 25, .wholeRatings = false});
    project.settings.timeLimit = 3600;
    saveProject(project, folder.filePath("long.evensides"));
    WindowDriver user;
    user.window.open(folder.filePath("long.evensides"));
    user.press("F5");
    ASSERT_TRUE(user.previewShows());
    answers.press("Give it up");
    user.press("Ctrl+Q");
    EXPECT_FALSE(user.window.isVisible() || user.window.isForming());
    EXPECT_TRUE(user.document.project() == project);
}

TEST_F(MainWindowTest, PagesAreBuiltOnDemandAndNeverForceALargeWindowOrClashingKeys) {
    WindowDriver user;
    user.click("leagueExample");
    user.document.edit("Edit", [](Project& project) { project.lineup = dealtLineup(project.roster, 8); });
    user.press("F8");
    EXPECT_EQ(user.window.findChild<ChartsPage*>(), nullptr);
    QSet<QKeySequence> windowKeys;
    for (const QAction* action : user.window.actions()) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(windowKeys.contains(keys)) << keys.toString().toStdString();
            windowKeys.insert(keys);
        }
    }
    for (int page = 0; page < pageCount; ++page) {
        user.press(qPrintable(QStringLiteral("Ctrl+%1").arg(page + 1)));
        EXPECT_EQ(user.page(), static_cast<Page>(page));
        EXPECT_LE(user.window.minimumSizeHint().width(), 640);
        EXPECT_LE(user.window.minimumSizeHint().height(), 360);
    }
    const auto* pages = user.window.findChild<PageTabs*>();
    EXPECT_NE(pages->findChild<ChartsPage*>(), nullptr);
    for (const QAction* action : pages->findChildren<QAction*>()) {
        for (const QKeySequence& keys : action->shortcuts())
            EXPECT_FALSE(windowKeys.contains(keys)) << keys.toString().toStdString();
    }
}

TEST_F(MainWindowTest, TheEditMenuActsOnWhateverHasTheFocus) {
    WindowDriver user;
    user.window.open(savedLeague());
    const auto choose = [&](const QString& entry) { user.chooseFromMenu("Edit", entry); };
    choose("Select all");
    choose("Copy");
    EXPECT_TRUE(QApplication::clipboard()->text().contains(user.document.roster().players.last().name));
    choose("Find");
    QApplication::clipboard()->setText("Ada");
    choose("Paste");
    EXPECT_EQ(user.window.focusWidget()->property("text").toString(), "Ada");
    EXPECT_FALSE(user.window.isWindowModified());
}

TEST_F(MainWindowTest, RemembersItsSizeAndTheme) {
    {
        WindowDriver user;
        user.window.resize(790, 590);
        const QList<QAction*> actions = user.window.actions();
        (*std::ranges::find(actions, QString("&Dark"), &QAction::text))->trigger();
        EXPECT_TRUE(isDark(QApplication::palette()));
        user.window.close();
    }
    Document document;
    EXPECT_EQ(MainWindow(document).size(), QSize(790, 590));
    EXPECT_EQ(preferences::theme(), Theme::Dark);
    applyTheme(Theme::System);
    EXPECT_FALSE(isDark(QApplication::palette()));
}

TEST_F(MainWindowTest, OpensTheEmbeddingViewAndExportsTheModel) {
    WindowDriver user;
    user.window.open(savedLeague());
    answers.pickFile(folder.filePath("model"));
    user.action("exportModel")->trigger();
    ASSERT_TRUE(QTest::qWaitFor([&] { return QFile::exists(folder.filePath("model.lp")); }, patience));
    EXPECT_EQ(contents(folder.filePath("model.lp")), exportLpModel(user.document.project(), user.document.profile()));
    user.action("embeddingView")->trigger();
    EXPECT_TRUE(user.window.findChild<EmbeddingDialog*>()->isVisible());
}

TEST_F(MainWindowTest, UndoFromTheMenuTakesBackAHalfTypedCellFirst) {
    WindowDriver user;
    user.window.open(savedLeague());
    addLateComer(user.document);
    const Project before = user.document.project();
    user.activate();
    QTest::keyClick(user.window.focusWidget(), Qt::Key_X);
    user.chooseFromMenu("Edit", "Undo");
    EXPECT_TRUE(user.document.project() == before);
    user.chooseFromMenu("Edit", "Redo");
    EXPECT_EQ(user.document.roster().players.front().name, "x");
}

TEST_F(MainWindowTest, ARatingThatIsRefusedBesideTheGraphAlsoKeepsTheRunFromStarting) {
    WindowDriver user;
    user.window.open(savedLeague());
    user.press("Ctrl+2");
    user.document.setSelection({user.document.roster().players.front().id});
    QCoreApplication::processEvents();
    auto* rating = user.window.findChild<QLineEdit*>("rating");
    rating->setFocus();
    QTest::keyClicks(rating, "77");
    user.press("F5");
    EXPECT_FALSE(user.window.isForming());
    user.press("Esc");
    user.press("F5");
    EXPECT_TRUE(user.window.isForming());
}

} // namespace
} // namespace evensides::test
