#include "tests/ui/shell/window_fixture.h"

#include <QClipboard>
#include <QDropEvent>
#include <QMimeData>
#include <QWindow>

#ifdef Q_OS_UNIX
#include <sys/resource.h>

#include <csignal>
#endif

namespace evensides::test {
namespace {

using testing::HasSubstr;
using ProjectFilesTest = WindowTest;

Qt::DropAction dropFile(QWidget& window, const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint point(700, 400);
    QDragEnterEvent enter(point, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QDropEvent drop(point, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QApplication::sendEvent(window.windowHandle(), &enter);
    QApplication::sendEvent(window.windowHandle(), &drop);
    return drop.isAccepted() ? drop.dropAction() : Qt::IgnoreAction;
}

TEST_F(ProjectFilesTest, AFileThatCannotBeReadIsExplainedAndLeavesTheWorkOpen) {
    WindowDriver user;
    const QString good = savedLeague();
    user.window.open(good);
    addLateComer(user.document);
    const Project before = user.document.project();
    const QByteArray newer = contents(good).replace("\"version\": 2", "\"version\": 9");
    for (const QString& path : {written("cut.evensides", contents(good).left(500)), written("newer.evensides", newer),
                                written("empty.csv", ""), folder.filePath("absent.csv")}) {
        answers.choose(QMessageBox::Discard);
        answers.accept();
        user.window.open(path);
        EXPECT_THAT(answers.lastText.toStdString(), HasSubstr(QFileInfo(path).fileName().toStdString()));
        EXPECT_TRUE(user.document.project() == before);
        EXPECT_TRUE(user.window.isWindowModified());
    }
    EXPECT_EQ(contents(folder.filePath("newer.evensides")), newer);
    EXPECT_EQ(preferences::recentFiles(), QStringList{good});
}

TEST_F(ProjectFilesTest, UnsavedWorkIsNeverLeftWithoutAsking) {
    WindowDriver user;
    const QString path = savedLeague();
    user.window.open(path);
    addLateComer(user.document);
    for (const char* keys : {"Ctrl+N", "Ctrl+W", "Ctrl+Q"}) {
        answers.choose(QMessageBox::Cancel);
        user.press(keys);
        EXPECT_TRUE(answers.allUsed() && user.window.isVisible());
        EXPECT_EQ(user.document.roster().players.size(), 15);
    }
    answers.choose(QMessageBox::Save);
    user.press("Ctrl+W");
    EXPECT_EQ(loadProject(path).roster.players.size(), 15);
    EXPECT_EQ(user.window.windowTitle(), "Evensides");
    DialogAnswers::click(user.window, "club.evensides");
    EXPECT_EQ(user.document.roster().players.size(), 15);
}

TEST_F(ProjectFilesTest, AnEmptyRosterIsReadyForTypingAndSaveTakesAHalfTypedCell) {
    WindowDriver user;
    user.click("startEmpty");
    for (const char letter : std::string_view("Ada\t4\rBo"))
        QTest::keyClick(QApplication::focusWidget(), letter);
    answers.pickFile(folder.filePath("typed v1.2"));
    user.save();
    const Roster saved = loadProject(folder.filePath("typed v1.2.evensides")).roster;
    ASSERT_EQ(saved.players.size(), 2);
    EXPECT_EQ(saved.players[0].ratings[0], 4);
    EXPECT_EQ(saved.players[1].name, "Bo");
    EXPECT_FALSE(user.window.isWindowModified());
}

TEST_F(ProjectFilesTest, APastedRosterCountsAsUnsaved) {
    WindowDriver user;
    QApplication::clipboard()->setText("Name\tServe\nAda\t3\nBo\t4\nCy\t2\nDee\t5\n");
    answers.accept();
    user.press("Ctrl+V");
    EXPECT_EQ(user.document.roster().players.size(), 4);
    EXPECT_TRUE(user.window.isWindowModified());
}

TEST_F(ProjectFilesTest, AFileDroppedOnAnyPageOpens) {
    WindowDriver user;
    user.click("skillsExample");
    user.press("Ctrl+2");
    EXPECT_EQ(dropFile(user.window, savedLeague("dropped.evensides", {.players = 9})), Qt::CopyAction);
    EXPECT_TRUE(QTest::qWaitFor([&] { return user.document.roster().players.size() == 9; }, patience));
}

TEST_F(ProjectFilesTest, SavingAsksBeforeReplacingWhatAnotherWindowSaved) {
    WindowDriver user;
    const QString path = savedLeague();
    user.window.open(path);
    addLateComer(user.document);
    savedLeague("club.evensides", {.players = 9});
    QFile other(path);
    ASSERT_TRUE(other.open(QIODevice::Append) &&
                other.setFileTime(QDateTime::currentDateTime().addSecs(5), QFile::FileModificationTime));
    other.close();
    answers.choose(QMessageBox::Cancel);
    user.save();
    EXPECT_EQ(loadProject(path).roster.players.size(), 9);
    answers.press("Replace");
    user.save();
    EXPECT_EQ(loadProject(path).roster.players.size(), 15);
}

#ifdef Q_OS_UNIX
TEST_F(ProjectFilesTest, AFullDiskKeepsTheOldFileAndTheWindowOpen) {
    WindowDriver user;
    const QString path = savedLeague();
    const QByteArray old = contents(path);
    user.window.open(path);
    addLateComer(user.document);
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{1000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    answers.choose(QMessageBox::Save);
    answers.accept();
    user.press("Ctrl+Q");
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_THAT(answers.lastText.toStdString(), HasSubstr("was not saved"));
    EXPECT_TRUE(user.window.isVisible() && user.window.isWindowModified());
    EXPECT_EQ(contents(path), old);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"club.evensides"});
}
#endif

TEST_F(ProjectFilesTest, AProjectWhoseDriveIsGoneIsSavedElsewhereOnTheWayOut) {
    WindowDriver user;
    ASSERT_TRUE(QDir(folder.path()).mkdir("stick"));
    user.window.open(savedLeague("stick/club.evensides"));
    addLateComer(user.document);
    ASSERT_TRUE(QDir(folder.filePath("stick")).removeRecursively());
    answers.choose(QMessageBox::Save);
    answers.press("Save elsewhere…");
    answers.pickFile(folder.filePath("rescued.evensides"));
    user.press("Ctrl+Q");
    EXPECT_FALSE(user.window.isVisible());
    EXPECT_EQ(loadProject(folder.filePath("rescued.evensides")).roster.players.size(), 15);
}

TEST_F(ProjectFilesTest, AbandonedWorkIsOfferedUntilItIsDiscarded) {
    RecoverySlot().write(madeUpLeague({}), Origin{"Tuesday"});
    {
        WindowDriver user;
        EXPECT_THAT(user.message(), HasSubstr("Tuesday"));
        answers.choose(QMessageBox::Cancel);
        DialogAnswers::click(user.window, "Discard");
        EXPECT_THAT(user.message(), HasSubstr("Tuesday"));
        EXPECT_EQ(WindowDriver().message(), "");
        user.window.close();
    }
    WindowDriver user;
    answers.press("Discard");
    DialogAnswers::click(user.window, "Discard");
    EXPECT_EQ(user.message(), "");
    EXPECT_EQ(RecoverySlot::claimAbandoned(), nullptr);
}

TEST_F(ProjectFilesTest, ClosingOnPurposeLeavesNothingToRecover) {
    RecoverySlot().write(madeUpLeague({}), Origin{"Tuesday"});
    {
        WindowDriver user;
        DialogAnswers::click(user.window, "Restore");
        EXPECT_TRUE(user.document.project() == madeUpLeague({}));
        answers.choose(QMessageBox::Discard);
        user.press("Ctrl+Q");
    }
    EXPECT_EQ(RecoverySlot::claimAbandoned(), nullptr);
}

TEST_F(ProjectFilesTest, AFileDroppedBehindADialogIsRefused) {
    WindowDriver user;
    user.window.open(savedLeague());
    answers.next([&](QDialog& dialog) {
        EXPECT_EQ(dropFile(user.window, savedLeague("dropped.evensides", {.players = 9})), Qt::IgnoreAction);
        dialog.reject();
    });
    user.action("about")->trigger();
    QCoreApplication::processEvents();
    EXPECT_EQ(user.document.roster().players.size(), 14);
}

TEST_F(ProjectFilesTest, RestoredWorkAsksBeforeReplacingWhatWasSavedElsewhereBeforeTheCrash) {
    const QString path = savedLeague();
    const QDateTime opened = QFileInfo(path).lastModified().addSecs(-60);
    RecoverySlot().write(madeUpLeague({.players = 9}), Origin{"club.evensides", path, true, opened});
    WindowDriver user;
    DialogAnswers::click(user.window, "Restore");
    answers.choose(QMessageBox::Cancel);
    user.save();
    EXPECT_EQ(loadProject(path).roster.players.size(), 14);
}

TEST_F(ProjectFilesTest, TheWarningThatAutosaveFailsOutlastsARun) {
    const QString home = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
    QFile obstacle(home + "/recovery");
    ASSERT_TRUE(QDir().mkpath(home) && obstacle.open(QIODevice::WriteOnly));
    WindowDriver user;
    user.window.open(savedLeague());
    addLateComer(user.document);
    ASSERT_TRUE(QTest::qWaitFor([&] { return !user.message().empty(); }, patience));
    user.press("F5");
    ASSERT_TRUE(user.runEnds());
    EXPECT_THAT(user.message(), HasSubstr("save them yourself"));
}

TEST_F(ProjectFilesTest, TheMenusUpdateTheRosterImportRelationshipsAndReviewNames) {
    WindowDriver user;
    const QByteArray table = "Name,Serve\nAda Ash,3\nBo Birch,4\nCy Cole,2\nDee Dunn,5\n";
    answers.accept();
    user.window.open(written("club.csv", table));

    answers.pickFile(written("newer.csv", table + "Eli Elm,1\n"));
    answers.accept();
    user.chooseFromMenu("File", "Update from file…");
    ASSERT_EQ(user.document.roster().players.size(), 5);

    EXPECT_FALSE(user.action("reviewNames")->isEnabled());
    answers.pickFile(written("links.csv", "From,To\nAda Ash,Eli Elm\nBo Birch,Zebedee Quill\nCy Cole,Dee Dunn\n"));
    answers.choose(QMessageBox::Ok);
    user.chooseFromMenu("File", "Import relationships…");
    EXPECT_EQ(user.document.roster().links.size(), 2);
    ASSERT_EQ(user.document.roster().unresolved.size(), 1);

    answers.next([](QDialog& dialog) {
        DialogAnswers::click(dialog, "Not in the roster");
        dialog.accept();
    });
    user.chooseFromMenu("Edit", "Review names…");
    EXPECT_TRUE(user.document.roster().unresolved.isEmpty());
    EXPECT_FALSE(user.action("reviewNames")->isEnabled());
    EXPECT_EQ(user.document.undoStack().count(), 3);
}

} // namespace
} // namespace evensides::test
