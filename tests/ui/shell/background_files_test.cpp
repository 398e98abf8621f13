#include "tests/ui/shell/window_fixture.h"

namespace evensides::test {
namespace {

using testing::HasSubstr;

/// A project of 14 players is open, and a fifteenth has been added. The end of a save is heard only through the event
/// loop, so whatever a test does straight after `startSaving` happens during the save.
class BackgroundFilesTest : public WindowTest {
protected:
    BackgroundFilesTest() {
        QDir(folder.path()).mkdir("stick");
        path = savedLeague("stick/club.evensides");
        user->window.open(path);
        addLateComer(user->document);
    }
    ~BackgroundFilesTest() override { user.reset(); }

    void startSaving() const { user->action("save")->trigger(); }
    void pullOutTheStick() const { QDir(folder.filePath("stick")).removeRecursively(); }
    qsizetype playersInFile() const { return loadProject(path).roster.players.size(); }
    /// What the next start would offer, had the program died now.
    qsizetype playersRecoveredAfterACrash() {
        user.reset();
        const auto slot = RecoverySlot::claimAbandoned();
        return slot ? slot->project().roster.players.size() : 0;
    }

    std::unique_ptr<WindowDriver> user = std::make_unique<WindowDriver>();
    QString path;
};

TEST_F(BackgroundFilesTest, TheWindowGoesOnPaintingWhileAProjectOpens) {
    user->document.undoStack().setClean();
    const QString other = savedLeague("other.evensides", {.players = 9});
    qsizetype playersMeanwhile = 0;
    QMetaObject::invokeMethod(
        &user->window, [&] { playersMeanwhile = user->document.roster().players.size(); }, Qt::QueuedConnection);
    user->window.open(other);
    QCoreApplication::processEvents();
    EXPECT_EQ(playersMeanwhile, 15);
    EXPECT_EQ(user->document.roster().players.size(), 9);
}

TEST_F(BackgroundFilesTest, TheWorkCountsAsUnsavedUntilTheFileIsWritten) {
    startSaving();
    EXPECT_TRUE(user->window.isWindowModified());
    ASSERT_TRUE(user->saveEnds());
    EXPECT_FALSE(user->window.isWindowModified());
    EXPECT_EQ(playersInFile(), 15);
    EXPECT_EQ(playersRecoveredAfterACrash(), 0);
}

TEST_F(BackgroundFilesTest, AnEditDuringASaveStaysUnsavedAndRecoverable) {
    startSaving();
    addLateComer(user->document);
    ASSERT_TRUE(user->saveEnds());
    EXPECT_EQ(playersInFile(), 15);
    EXPECT_TRUE(user->window.isWindowModified());
    EXPECT_EQ(playersRecoveredAfterACrash(), 16);
}

TEST_F(BackgroundFilesTest, AnUndoToTheOldFileDuringASaveCountsAsUnsaved) {
    startSaving();
    user->document.undoStack().undo();
    ASSERT_TRUE(user->saveEnds());
    EXPECT_EQ(playersInFile(), 15);
    EXPECT_TRUE(user->window.isWindowModified());
}

TEST_F(BackgroundFilesTest, ASecondSaveFollowsTheFirstWithoutAQuestion) {
    startSaving();
    addLateComer(user->document);
    startSaving();
    ASSERT_TRUE(user->saveEnds());
    EXPECT_EQ(playersInFile(), 16);
    EXPECT_FALSE(user->window.isWindowModified());
}

TEST_F(BackgroundFilesTest, QuittingDuringASaveWaitsForIt) {
    startSaving();
    EXPECT_TRUE(user->window.close());
    EXPECT_EQ(playersInFile(), 15);
}

TEST_F(BackgroundFilesTest, QuittingDuringASaveAsksAboutLaterEdits) {
    startSaving();
    addLateComer(user->document);
    answers.choose(QMessageBox::Save);
    EXPECT_TRUE(user->window.close());
    EXPECT_EQ(playersInFile(), 16);
}

TEST_F(BackgroundFilesTest, QuittingDuringASaveThatFailsKeepsTheWindowOpen) {
    pullOutTheStick();
    startSaving();
    answers.choose(QMessageBox::Cancel);
    EXPECT_FALSE(user->window.close());
    EXPECT_THAT(answers.lastText.toStdString(), HasSubstr("was not saved"));
    EXPECT_EQ(playersRecoveredAfterACrash(), 15);
}

TEST_F(BackgroundFilesTest, AFailedSaveStaysOnShowUntilTheWorkIsSavedElsewhere) {
    pullOutTheStick();
    user->save();
    addLateComer(user->document);
    EXPECT_THAT(user->message(), HasSubstr("was not saved"));

    path = folder.filePath("rescued.evensides");
    answers.pickFile(path);
    DialogAnswers::click(user->window, "Save elsewhere…");
    ASSERT_TRUE(user->saveEnds());
    EXPECT_EQ(playersInFile(), 16);
    EXPECT_EQ(user->message(), "");
}

} // namespace
} // namespace evensides::test
