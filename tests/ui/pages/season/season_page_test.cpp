#include "core/season/history.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/charts/chart_view.h"
#include "ui/pages/season/season_page.h"
#include "ui/pages/teams/team_board.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLabel>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>
#include <QToolBar>

namespace evensides::test {
namespace {

using testing::HasSubstr;

class SeasonPageTest : public WindowTest {
protected:
    void open(const LeagueShape& shape) {
        user.window.open(savedLeague("club.evensides", shape));
        ASSERT_TRUE(QTest::qWaitFor([this] { return user.document.roster().activeCount() > 0; }, patience));
    }
    void form() {
        user.press("F5");
        ASSERT_TRUE(user.runEnds());
    }
    void startPlan(int rounds) {
        answers.next([rounds](QDialog& dialog) {
            dialog.findChild<QSpinBox*>()->setValue(rounds);
            QTest::keyClick(dialog.findChild<QSpinBox*>(), Qt::Key_Return);
        });
        user.chooseFromMenu("Teams", "Plan rounds");
    }
    bool planEnds() {
        return QTest::qWaitFor([this] { return !page()->isPlanning(); }, patience);
    }
    SeasonPage* page() const { return user.window.findChild<SeasonPage*>(); }
    const Season& season() const { return user.document.roster().season; }
    bool offersPage() const {
        return user.window.findChild<PageTabs*>()
            ->findChild<QTabBar*>(QString(), Qt::FindDirectChildrenOnly)
            ->isTabVisible(static_cast<int>(Page::Season));
    }
    std::string pageText() const {
        QString text;
        for (const QLabel* label : page()->findChildren<QLabel*>())
            text += label->isVisible() ? label->text() : QString();
        return text.toStdString();
    }

    WindowDriver user;
};

TEST_F(SeasonPageTest, ComesWithTheFirstKeptRoundAndGoesWithItsUndo) {
    open({.players = 8});
    form();
    EXPECT_FALSE(offersPage());
    user.chooseFromMenu("Teams", "Keep these teams");
    EXPECT_TRUE(offersPage());
    EXPECT_EQ(season().rounds.at(0).date, QDate::currentDate());
    EXPECT_FALSE(isStale(user.document.project()));
    EXPECT_THROW(user.chooseFromMenu("Teams", "Kept as round 1"), std::invalid_argument);

    user.press("Ctrl+7");
    EXPECT_THAT(pageText(), HasSubstr("1 round"));
    user.press("Ctrl+Z");
    EXPECT_FALSE(offersPage());
    EXPECT_EQ(user.page(), Page::Teams);
}

TEST_F(SeasonPageTest, TheToolbarOffersTheWeeklyButtonsWhileThereIsARound) {
    const auto* bar = user.window.findChild<QToolBar*>(QString(), Qt::FindDirectChildrenOnly);
    const auto tools = [bar] { return std::ranges::count(bar->actions(), true, &QAction::isVisible); };
    open({.players = 8});
    form();
    const auto usual = tools();
    user.chooseFromMenu("Teams", "Keep these teams");
    EXPECT_EQ(tools(), usual + 2);
    user.press("Ctrl+Z");
    EXPECT_EQ(tools(), usual);
}

TEST_F(SeasonPageTest, CopyingKeepsTheTeamsOnceThereIsASeason) {
    open({.players = 8});
    form();
    user.chooseFromMenu("Teams", "Keep these teams");
    form();
    auto* copy = user.window.findChild<QAction*>("copyTeams");
    copy->trigger();
    copy->trigger();
    EXPECT_EQ(keptCount(season()), 2);
    user.press("Ctrl+Z");
    user.press("Ctrl+Z");
    user.press("Ctrl+Z");
    copy->trigger();
    EXPECT_EQ(keptCount(season()), 0);
}

TEST_F(SeasonPageTest, APlanIsOneStepAndItsRoundsArePlayedScoredAndExported) {
    open({.players = 8, .teams = 4, .skills = 0});
    startPlan(3);
    EXPECT_EQ(user.page(), Page::Season);
    ASSERT_TRUE(planEnds());
    EXPECT_EQ(plannedCount(season()), 3);
    EXPECT_EQ(user.document.undoStack().count(), 1);

    answers.pickFile(folder.filePath("plan.csv"));
    page()->findChild<QAction*>("playersCsv")->trigger();
    EXPECT_THAT(contents(folder.filePath("plan.csv")).toStdString(), HasSubstr("Round 3"));
    page()->findChild<QTabBar*>("seasonViews")->setCurrentIndex(1);
    EXPECT_THAT(page()->findChild<ChartView*>()->chart()->description().toStdString(), HasSubstr("of 28 pairs"));
    page()->findChild<QTabBar*>("seasonViews")->setCurrentIndex(0);

    user.click("playRound");
    EXPECT_EQ(user.page(), Page::Teams);
    EXPECT_EQ(roundOnShow(user.document.project()), 0);
    EXPECT_TRUE(user.document.assessment().isLegal());

    user.press("Ctrl+7");
    auto* teams = page()->findChild<QTableWidget*>("roundTeams");
    teams->setFocus();
    teams->setCurrentCell(1, 1);
    QTest::keyClicks(teams, "2");
    QTest::keyClicks(QApplication::focusWidget(), "1\r");
    EXPECT_TRUE(QTest::qWaitFor([this] { return season().rounds[0].sides[1].score == 21; }, patience));
    user.click("removeRound");
    EXPECT_EQ(std::pair(keptCount(season()), plannedCount(season())), std::pair(0, 2));
}

TEST_F(SeasonPageTest, ScoresAreTypedStraightAfterTurningToThePage) {
    open({.players = 8, .teams = 2});
    form();
    user.press("F8");
    user.press("Ctrl+7");
    for (const char* key : {"3", "\r", "1", "\r"}) {
        QTest::keyClicks(QApplication::focusWidget(), key);
        QCoreApplication::processEvents();
    }
    EXPECT_EQ(season().rounds.at(0).sides.at(0).score, 3);
    EXPECT_EQ(season().rounds.at(0).sides.at(1).score, 1);
}

TEST_F(SeasonPageTest, AScoreThatIsBeingTypedWhenAPlanArrivesStaysInItsRound) {
    open({.players = 8});
    form();
    user.chooseFromMenu("Teams", "Keep these teams");
    user.press("Ctrl+7");
    page()->plan(2);
    auto* teams = page()->findChild<QTableWidget*>("roundTeams");
    teams->setFocus();
    teams->setCurrentCell(0, 1);
    QTest::keyClicks(teams, "2");
    ASSERT_TRUE(planEnds());
    ASSERT_EQ(plannedCount(season()), 2);
    auto* editor = teams->findChild<QLineEdit*>();
    ASSERT_TRUE(editor);
    QTest::keyClicks(editor, "1\r");
    EXPECT_TRUE(QTest::qWaitFor([this] { return season().rounds[0].sides[0].score == 21; }, patience));
}

TEST_F(SeasonPageTest, StopKeepsThePlanSoFarAndAnEditEndsIt) {
    open({.players = 40, .teams = 8});
    startPlan(5);
    addLateComer(user.document);
    EXPECT_FALSE(page()->isPlanning());
    EXPECT_THAT(pageText(), HasSubstr("your change"));
    EXPECT_TRUE(offersPage());

    startPlan(5);
    user.click("stopPlanning");
    ASSERT_TRUE(planEnds());
    EXPECT_EQ(plannedCount(season()), 5);
    EXPECT_THAT(pageText(), HasSubstr("Stopped early"));
}

TEST_F(SeasonPageTest, TheBenchIsOfferedWithExactSizesAndShownAboveTheTeams) {
    open({.players = 7});
    auto* bench = user.window.findChild<QCheckBox*>("bench");
    EXPECT_FALSE(bench->isVisible());
    user.document.edit("Sizes", [](Project& project) { project.settings.sizing = ExactSizes{{3, 3}}; });
    ASSERT_TRUE(bench->isVisible());
    bench->click();
    form();
    const Card tray = user.window.findChild<TeamBoard*>()->content().cards.at(0);
    EXPECT_EQ(tray.name, "Bench");
    EXPECT_EQ(tray.rows.size(), 1);
    EXPECT_TRUE(user.document.assessment().isLegal());
}

} // namespace
} // namespace evensides::test
