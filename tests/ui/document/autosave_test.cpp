#include "core/io/project/project_file.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "ui/document/autosave.h"

#include <QDir>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTest>

#include <gtest/gtest.h>

namespace evensides {
namespace {

struct OpenWork {
    explicit OpenWork(const Origin& origin) {
        document.replace(test::madeUpLeague({}));
        autosave->restart(origin);
        document.edit("Edit", [&](Project& project) { addPlayer(project.roster, origin.name); });
    }

    Document document;
    std::unique_ptr<Autosave> autosave = std::make_unique<Autosave>(document);
};

class AutosaveTest : public testing::Test {
protected:
    ~AutosaveTest() override { folder.removeRecursively(); }

    bool copiesBecome(int count) const {
        return QTest::qWaitFor([&] { return QDir(folder.path()).entryList({"*.evensides"}).size() == count; }, 60'000);
    }

    QDir folder{QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
};

TEST_F(AutosaveTest, TwoWindowsKeepTheirOwnCopiesAndOnlyAnAbandonedOneIsOffered) {
    const Origin file{"club.evensides", "/somewhere/club.evensides", true, QDateTime::currentDateTime()};
    OpenWork first(file);
    const OpenWork second(Origin{"Never saved"});
    ASSERT_TRUE(copiesBecome(2));
    EXPECT_EQ(RecoverySlot::claimAbandoned(), nullptr);

    first.autosave.reset();
    const auto slot = RecoverySlot::claimAbandoned();
    ASSERT_NE(slot, nullptr);
    EXPECT_TRUE(slot->project() == first.document.project());
    EXPECT_TRUE(slot->origin() == file);
    EXPECT_EQ(RecoverySlot::claimAbandoned(), nullptr);
}

TEST_F(AutosaveTest, SavingOrDiscardingLeavesNothingBehind) {
    OpenWork saved(Origin{"Saved"});
    OpenWork discarded(Origin{"Discarded"});
    ASSERT_TRUE(copiesBecome(2));
    saved.document.undoStack().setClean();
    discarded.autosave->discard();
    saved.autosave.reset();
    discarded.autosave.reset();
    EXPECT_EQ(folder.entryList(QDir::Files), QStringList());
}

TEST_F(AutosaveTest, AFolderThatCannotBeWrittenIsReportedAndTriedAgain) {
    QDir().mkpath(QFileInfo(folder.path()).path());
    QFile obstacle(folder.path());
    ASSERT_TRUE(obstacle.open(QIODevice::WriteOnly));
    const OpenWork work(Origin{"Unlucky"});
    EXPECT_TRUE(QSignalSpy(work.autosave.get(), &Autosave::failed).wait(60'000));
    obstacle.remove();
    EXPECT_TRUE(QSignalSpy(work.autosave.get(), &Autosave::resumed).wait(60'000));
    EXPECT_TRUE(copiesBecome(1));
}

TEST_F(AutosaveTest, FlushLeavesTheLatestEditOnDisk) {
    OpenWork work(Origin{"Hurried"});
    QCoreApplication::processEvents();
    work.document.edit("Edit", [](Project& project) { addPlayer(project.roster, "Last"); });
    work.autosave->flush();
    EXPECT_TRUE(loadProject(folder.entryInfoList({"*.evensides"}).value(0).filePath()) == work.document.project());
}

TEST_F(AutosaveTest, WorkComesBackFromBehindALockThatQtCannotJudgeAndLeavesNoScraps) {
    for (const char* lockText : {"", "1\nevensides\nanother-host\nanother-machine\n"}) {
        RecoverySlot().write(test::madeUpLeague({}), Origin{"Tuesday"});
        const QString stem = folder.filePath(folder.entryInfoList({"*.evensides"}).value(0).completeBaseName());
        for (const char* suffix : {".lock", ".evensides.aBcDeF"}) {
            QFile file(stem + suffix);
            ASSERT_TRUE(file.open(QIODevice::WriteOnly));
            file.write(lockText);
        }
        const auto slot = RecoverySlot::claimAbandoned();
        ASSERT_NE(slot, nullptr) << lockText;
        slot->clear();
        EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files), QStringList());
        folder.refresh();
    }
}

} // namespace
} // namespace evensides
