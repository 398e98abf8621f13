#pragma once

#include "core/io/project/project_file.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "tests/ui/shell/window_driver.h"

#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace evensides::test {

class WindowTest : public testing::Test {
protected:
    ~WindowTest() override {
        EXPECT_TRUE(answers.allUsed());
        EXPECT_EQ(answers.unexpected.join(u'|'), "");
        QSettings().clear();
        QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)).removeRecursively();
    }

    QString savedLeague(const QString& name = "club.evensides", const LeagueShape& shape = {}) const {
        saveProject(madeUpLeague(shape), folder.filePath(name));
        return folder.filePath(name);
    }
    QString written(const QString& name, const QByteArray& bytes) const {
        QFile file(folder.filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
        return file.fileName();
    }
    static QByteArray contents(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }
    static void addLateComer(Document& document) {
        document.edit("Add player", [](Project& project) { addPlayer(project.roster, "Late Comer"); });
    }

    QTemporaryDir folder;
    DialogAnswers answers;
};

} // namespace evensides::test
