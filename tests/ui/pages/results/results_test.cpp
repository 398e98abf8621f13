#include "core/results/learning.h"
#include "tests/support/made_up_season.h"
#include "tests/support/widget_finders.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/pages/season/results_model.h"
#include "ui/pages/season/results_panel.h"

#include <QTableView>

namespace evensides::test {
namespace {

using testing::HasSubstr;

bool catchesUp(const Document& document) {
    const Project& project = document.project();
    const auto wanted = learnFromResults(project.roster, project.settings).ratings;
    return QTest::qWaitFor(
        [&] { return project.roster.season.learnt == wanted && wanted.isEmpty() == !document.learning(); }, patience);
}

TEST(ResultsKeeper, RatingsFollowEveryEditUndoAndRedoWithoutAStepOfTheirOwn) {
    Document document;
    document.replace(madeUpSeason({.games = 5}).project);
    ASSERT_TRUE(catchesUp(document));
    const auto first = document.roster().season.learnt;
    EXPECT_TRUE(document.undoStack().isClean());

    document.edit("Score", [](Project& project) { project.roster.season.games[0].first.score = 12; });
    EXPECT_EQ(document.roster().season.learnt, first);
    ASSERT_TRUE(catchesUp(document));
    EXPECT_NE(document.roster().season.learnt, first);
    EXPECT_EQ(document.undoStack().count(), 1);

    document.undoStack().undo();
    EXPECT_EQ(document.roster().season.learnt, first);
    document.undoStack().redo();
    EXPECT_TRUE(catchesUp(document));
}

TEST(ResultsPanel, ItShowsEachChangeAndHasTheSwitch) {
    Document document;
    document.replace(madeUpSeason({.games = 40}).project);
    ResultsPanel panel(document);
    panel.show();
    EXPECT_TRUE(catchesUp(document));
    EXPECT_TRUE(showsLabelSaying(panel, "40 result"));
    const QAbstractItemModel& table = *panel.findChild<QTableView*>()->model();
    ASSERT_EQ(table.rowCount(), 20);
    const auto number = [&](int row, int column) {
        return QLocale().toDouble(table.index(row, column).data().toString());
    };
    for (int row = 0; row < table.rowCount(); ++row)
        EXPECT_NEAR(number(row, ResultsModel::Typed) + number(row, ResultsModel::Difference),
                    number(row, ResultsModel::Learnt), 1e-9);
    EXPECT_GT(number(0, ResultsModel::Learnt), number(19, ResultsModel::Learnt));

    QTest::keyClick(buttonSaying(panel, "Ratings follow results"), Qt::Key_Space);
    EXPECT_FALSE(document.project().settings.followResults);
    EXPECT_TRUE(showsLabelSaying(panel, "by the typed ratings alone"));
    clickButtonSaying(panel, "Remove imported games");
    EXPECT_TRUE(catchesUp(document));
    EXPECT_EQ(table.rowCount(), 0);
    EXPECT_EQ(document.undoStack().count(), 2);
}

class ImportingResults : public WindowTest {
protected:
    void importLog(const QByteArray& rows) { answers.pickFile(written("games.csv", "Team A,Team B,Score\n" + rows)); }
    void openClub() {
        saveProject(madeUpSeason({.players = 6, .games = 0}).project, folder.filePath("club.evensides"));
        driver.window.open(folder.filePath("club.evensides"));
    }

    WindowDriver driver;
};

TEST_F(ImportingResults, ALogIsOneUndoStepAndGivesTwoTeamsTheirChances) {
    openClub();
    const Roster before = driver.document.roster();
    importLog("Player 1; Player 2,Player 3; Player 4,5-1\n");
    driver.chooseFromMenu("File", "Import results");
    ASSERT_TRUE(catchesUp(driver.document));
    EXPECT_THAT(driver.message(), HasSubstr("Added 1 game"));
    EXPECT_EQ(driver.document.roster().players, before.players);
    driver.press("F5");
    ASSERT_TRUE(driver.runEnds());
    EXPECT_TRUE(showsLabelSaying(driver.window, "Chance of winning: Team 1 "));
    driver.document.undoStack().setIndex(1);
    driver.press("Ctrl+Z");
    EXPECT_EQ(driver.document.roster(), before);
}

TEST_F(ImportingResults, RatingsThatAreLearntDuringASaveLeaveTheProjectSaved) {
    openClub();
    Document& document = driver.document;
    document.edit("Games", [](Project& project) { project = madeUpSeason({.games = 5}).project; });
    driver.action("save")->trigger();
    const Project saved = document.project();
    document.setLearning(std::make_shared<const Learning>(learnFromResults(saved.roster, saved.settings)));
    ASSERT_TRUE(document.project() != saved);
    ASSERT_TRUE(driver.saveEnds());
    EXPECT_FALSE(driver.window.isWindowModified());
}

TEST_F(ImportingResults, ABadRowIsNamedAndNothingChanges) {
    openClub();
    importLog("Player 1,Player 2,5-1\nPlayer 1,Player 2,lots\n");
    answers.accept();
    driver.chooseFromMenu("File", "Import results");
    EXPECT_THAT(answers.lastText.toStdString(), HasSubstr("“games.csv”. Row 3, column “Score”: “lots”"));
    EXPECT_EQ(driver.document.undoStack().count(), 0);
}

} // namespace
} // namespace evensides::test
