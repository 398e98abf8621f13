#include "tests/ui/document/held_pipeline.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/pages/compare/compare_page.h"

#include <QClipboard>

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// The ways out of a project, and what must not be lost or left behind on them.
class LeavingTest : public WindowTest {
protected:
    void pasteRoster(WindowDriver& user) {
        QApplication::clipboard()->setText("Name\tServe\nAda\t3\nBo\t4\nCy\t2\nDee\t5\n");
        answers.accept();
        user.press("Ctrl+Shift+V");
    }

    void cancelEveryWayOut(WindowDriver& user, const char* question) {
        const QString other = savedLeague("other.evensides", {.players = 9});
        const QList<std::pair<const char*, std::function<void()>>> ways{
            {"New roster", [&] { user.press("Ctrl+N"); }},
            {"Close", [&] { user.press("Ctrl+W"); }},
            {"Quit", [&] { user.press("Ctrl+Q"); }},
            {"Open a file", [&] { user.window.open(other); }},
            {"Open an example", [&] { user.action("skillsExample")->trigger(); }}};
        for (const auto& [name, leave] : ways) {
            answers.lastText.clear();
            answers.choose(QMessageBox::Cancel);
            leave();
            ASSERT_THAT(answers.lastText.toStdString(), HasSubstr(question)) << name;
            EXPECT_TRUE(user.window.isVisible()) << name;
        }
    }
};

TEST_F(LeavingTest, ADiscardedPasteLeavesNothingToSaveOrRecover) {
    {
        WindowDriver user;
        pasteRoster(user);
        answers.choose(QMessageBox::Discard);
        user.press("Ctrl+W");
        user.window.open(savedLeague());
        EXPECT_EQ(user.document.roster().players.size(), 14);
        EXPECT_FALSE(user.window.isWindowModified());
    }
    EXPECT_EQ(RecoverySlot::claimAbandoned(), nullptr);
}

TEST_F(LeavingTest, AProjectOpenedOverDiscardedWorkCountsAsSaved) {
    RecoverySlot().write(madeUpLeague({.players = 9}), Origin{"Tuesday"});
    WindowDriver user;
    DialogAnswers::click(user.window, "Restore");
    answers.choose(QMessageBox::Discard);
    user.window.open(savedLeague());
    EXPECT_FALSE(user.window.isWindowModified());
}

TEST_F(LeavingTest, SaveNeverSuggestsAHiddenFile) {
    WindowDriver user;
    answers.accept();
    user.window.open(written(".csv", "Name,Serve\nAda,3\nBo,4\nCy,2\nDee,5\n"));
    QString suggested;
    answers.next([&](QDialog& dialog) {
        suggested = dialog.findChild<QLineEdit*>("fileNameEdit")->text();
        dialog.reject();
    });
    user.press("Ctrl+S");
    EXPECT_EQ(suggested, "Untitled.evensides");
}

TEST_F(LeavingTest, EveryWayOutAsksWhileTeamsAreBeingFormedAndCancelKeepsTheRun) {
    HeldPipeline held;
    WindowDriver user(held.function());
    user.window.open(savedLeague());
    user.press("F5");
    ASSERT_TRUE(user.previewShows());
    cancelEveryWayOut(user, "still being formed");

    held.released = true;
    ASSERT_TRUE(user.runEnds());
    EXPECT_EQ(user.document.project().lineup.places.size(), 14);
}

TEST_F(LeavingTest, EveryWayOutAsksDuringAComparison) {
    Project project = madeUpLeague({.players = 300, .teams = 25, .wholeRatings = false});
    project.settings.timeLimit = 3600;
    saveProject(project, folder.filePath("long.evensides"));
    WindowDriver user;
    user.window.open(folder.filePath("long.evensides"));
    user.press("Ctrl+6");
    user.click("compare");
    cancelEveryWayOut(user, "comparison is still running");
    EXPECT_TRUE(user.window.findChild<ComparePage*>()->isRunning());

    answers.press("Give it up");
    user.press("Ctrl+W");
    EXPECT_FALSE(user.window.findChild<ComparePage*>()->isRunning());
}

TEST_F(LeavingTest, GivingUpARunStillAsksAboutUnsavedChanges) {
    HeldPipeline held;
    WindowDriver user(held.function());
    const QString path = savedLeague();
    user.window.open(path);
    addLateComer(user.document);
    user.press("F5");
    answers.press("Give it up");
    answers.choose(QMessageBox::Save);
    user.press("Ctrl+Q");
    EXPECT_FALSE(user.window.isVisible());
    EXPECT_EQ(loadProject(path).roster.players.size(), 15);
}

} // namespace
} // namespace evensides::test
