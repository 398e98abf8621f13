#include "core/metrics/shown_figures.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/widget_finders.h"
#include "tests/ui/charts/chart_probe.h"
#include "ui/charts/chart_view.h"
#include "ui/pages/charts/charts_page.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHelpEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QToolTip>

namespace evensides {
namespace {

class ChartsPageTest : public testing::Test {
protected:
    void open(const test::LeagueShape& shape) {
        Project project = test::madeUpLeague(shape);
        project.lineup = test::dealtLineup(project.roster, shape.teams);
        project.verdict = Verdict{.inputs = inputFingerprint(project), .places = placesFingerprint(project.lineup)};
        document.replace(project);
        page.resize(1000, 590);
        page.show();
    }

    void moveFirstPlayer() {
        document.edit("Move",
                      [](Project& project) { project.lineup.places[project.roster.players[0].id] = TeamId{1}; });
    }

    Document document;
    ChartsPage page{document};
    ChartView* view = page.findChild<ChartView*>();
    QListWidget* list = page.findChild<QListWidget*>();
};

TEST_F(ChartsPageTest, OffersToFormTeamsWhileThereAreNone) {
    document.replace(test::madeUpLeague({}));
    page.show();
    EXPECT_FALSE(view->isVisible());
    QList<Goal> goals;
    QObject::connect(&page, &ChartsPage::formRequested, [&goals](Goal goal) { goals.append(goal); });
    QTest::mouseClick(page.findChild<QPushButton*>("form"), Qt::LeftButton);
    EXPECT_THAT(goals, testing::ElementsAre(Goal::Fresh));
}

TEST_F(ChartsPageTest, TheKeyboardReachesEveryChartAndEachHasAReading) {
    open({.requests = 1});
    QSet<QString> titles;
    for (int i = 0; i < list->count(); ++i) {
        titles.insert(view->accessibleName());
        EXPECT_FALSE(view->chart()->caption().reading.isEmpty());
        QTest::keyClick(list, Qt::Key_Down);
    }
    EXPECT_EQ(titles.size(), list->count() - 1) << "all but the chart of wishes";
}

TEST_F(ChartsPageTest, TheChartOnShowStaysMarked) {
    open({});
    QCoreApplication::processEvents();
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->viewport()->rect().bottomLeft() + QPoint(9, -9));
    EXPECT_TRUE(list->item(0)->isSelected());
    QTest::mouseClick(list->viewport(), Qt::LeftButton, Qt::ControlModifier,
                      list->visualItemRect(list->item(0)).center());
    EXPECT_TRUE(list->item(0)->isSelected());
}

TEST_F(ChartsPageTest, FollowsAMoveButRestsWhileHidden) {
    open({});
    const QStringList before = test::paintedTexts(*view->chart());
    moveFirstPlayer();
    const ChartPtr moved = view->chart();
    EXPECT_NE(test::paintedTexts(*moved), before);
    page.hide();
    document.undoStack().undo();
    EXPECT_EQ(view->chart(), moved);
    page.show();
    EXPECT_EQ(test::paintedTexts(*view->chart()), before);
}

TEST_F(ChartsPageTest, TheSnakeDraftFollowsTheRoster) {
    open({.seed = 1});
    open({.seed = 2});
    const Assessment snake = assess(document.project(), document.profile(), snakeDraft(document.profile(), 2));
    const QString gap = formatNumber(shownSkillGap(snake, document.profile().scale), 2);
    EXPECT_TRUE(view->chart()->caption().reading.endsWith("leaves " + gap + '.'));
}

TEST_F(ChartsPageTest, SaysWhenTheTeamsAreStale) {
    open({});
    moveFirstPlayer();
    const auto* update = page.findChild<QPushButton*>("update");
    EXPECT_FALSE(update->isVisible());
    document.edit("Alpha", [](Project& project) { project.settings.alpha = 1; });
    EXPECT_TRUE(test::paintedTexts(*view->chart()).join(' ').contains("have changed"));
    EXPECT_TRUE(update->isVisible());
}

TEST_F(ChartsPageTest, ShowsVeryManyTeamsAPartAtATime) {
    open({.players = 460, .teams = 230, .skills = 1});
    QTest::keyClick(page.findChild<QComboBox*>("range"), Qt::Key_End);
    const QStringList texts = test::paintedTexts(*view->chart());
    EXPECT_TRUE(texts.contains("Team 201") && texts.contains("Team 230") && !texts.contains("Team 200"));
    open({});
    EXPECT_TRUE(test::paintedTexts(*view->chart()).contains("Team 1"));
}

TEST_F(ChartsPageTest, TooltipsShowNamesAsText) {
    open({});
    document.edit("Rename", [](Project& project) { project.lineup.teams[0].name = "<b>Owls"; });
    for (int y = 0; y < view->height() && !QToolTip::text().contains("Owls"); y += 10) {
        QHelpEvent help(QEvent::ToolTip, {150, y}, view->mapToGlobal(QPoint(150, y)));
        QApplication::sendEvent(view, &help);
    }
    EXPECT_TRUE(QToolTip::text().contains("&lt;b&gt;Owls"));
}

TEST_F(ChartsPageTest, SavesAndCopiesTheChartInView) {
    open({});
    const QTemporaryDir folder;
    QTimer::singleShot(0, [&folder] {
        auto* name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
        name->setText(folder.filePath("teams"));
        QTest::keyClick(name, Qt::Key_Return);
    });
    view->saveAction()->trigger();
    const QImage saved(folder.filePath("teams.png"));
    EXPECT_EQ(saved.width(), 2 * view->width());
    view->copyAction()->trigger();
    EXPECT_EQ(QApplication::clipboard()->image().size(), saved.size());
}

TEST_F(ChartsPageTest, SaysWhenACopiedPictureLacksCharacters) {
    open({});
    const QString nameWithoutFont = QString::fromStdU32String(U"Owls\U0010FFF0");
    document.edit("Rename", [&](Project& project) { project.lineup.teams[0].name = nameWithoutFont; });
    QString said;
    QTimer::singleShot(0, &page, [&said] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        said = box->text() + box->informativeText();
        box->reject();
    });
    view->copyAction()->trigger();
    EXPECT_TRUE(said.contains(nameWithoutFont));
}

TEST_F(ChartsPageTest, OffersOnlyChartsThatTheRosterHasSomethingFor) {
    open({.skills = 0});
    EXPECT_EQ(view->accessibleName(), "Categories by team");
    QTest::keyClick(list, Qt::Key_Up);
    QTest::keyClick(list, Qt::Key_Down);
    EXPECT_EQ(view->accessibleName(), "Categories by team");
    document.edit("Names only", [](Project& project) {
        for (const char* title : {"Gender", "Position"})
            removeColumn(project, test::columnTitled(project.roster, title));
    });
    EXPECT_TRUE(test::showsLabelSaying(page, "Nothing to chart"));
    EXPECT_FALSE(view->isVisible());
}

} // namespace
} // namespace evensides
