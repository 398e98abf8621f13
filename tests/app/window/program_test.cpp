#include "tests/ui/shell/window_fixture.h"

#include <QProcess>

namespace evensides::test {
namespace {

using testing::HasSubstr;

class ProgramTest : public WindowTest {
protected:
    // The windows in this process then share the program's recovery folder.
    ProgramTest() { QApplication::setApplicationName("evensides"); }

    static void start(QProcess& program, const QStringList& arguments, const QString& platform) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", platform);
        environment.insert("QT_PLUGIN_PATH", EVENSIDES_BIN_DIR "/../tests/plugins");
        program.setProcessEnvironment(environment);
        program.setProcessChannelMode(QProcess::MergedChannels);
        program.start(EVENSIDES_BIN_DIR "/evensides", arguments);
    }

    static std::string outputWithoutDisplay(const QStringList& arguments, int status) {
        QProcess program;
        start(program, arguments, "no-such-display");
        EXPECT_TRUE(program.waitForFinished(patience));
        EXPECT_EQ(program.exitStatus(), QProcess::NormalExit);
        EXPECT_EQ(program.exitCode(), status);
        return program.readAll().toStdString();
    }

    /// The players that the next window restores, after the program has ended by itself with these keys.
    static QList<Player> playersLeftBy(const QString& keys, int status) {
        QProcess program;
        start(program, {"-plugin", "typist:" + keys}, "offscreen");
        EXPECT_TRUE(program.waitForFinished(patience));
        EXPECT_EQ(program.exitStatus(), QProcess::NormalExit);
        EXPECT_EQ(program.exitCode(), status) << program.readAll().toStdString();
        WindowDriver user;
        DialogAnswers::click(user.window, "Restore");
        return user.document.roster().players;
    }

    /// Waits for a recovery copy that passes the check.
    static std::optional<Project> autosaved(const std::function<bool(const Project&)>& check) {
        const QString path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
        std::optional<Project> found;
        const auto look = [&] {
            for (const QFileInfo& file : QDir(path).entryInfoList({"*.evensides"})) {
                if (const Project project = loadProject(file.filePath()); check(project))
                    found = project;
            }
            return found.has_value();
        };
        return QTest::qWaitFor(look, patience) ? found : std::nullopt;
    }
};

TEST_F(ProgramTest, AnswersWithoutADisplay) {
    EXPECT_THAT(outputWithoutDisplay({"--help"}, 0), HasSubstr("[FILE]"));
    EXPECT_THAT(outputWithoutDisplay({"--version"}, 0), HasSubstr(EVENSIDES_VERSION));
    EXPECT_THAT(outputWithoutDisplay({}, 1), HasSubstr("evensides-cli form"));
}

TEST_F(ProgramTest, TheWorkOfTwoKilledProgramsComesBack) {
    const QString path = savedLeague();
    const QByteArray saved = contents(path);
    QProcess forming;
    QProcess typing;
    start(forming, {"-plugin", "typist:F5 F5 F5", path}, "offscreen");
    start(typing, {"-plugin", "typist:Ctrl+N A D A Tab 4 Return"}, "offscreen");
    const auto formed = autosaved([](const Project& project) { return !project.lineup.isEmpty(); });
    const auto typed = autosaved([](const Project& project) {
        return project.roster.players.size() == 1 && project.roster.players[0].ratings[0] == 4;
    });
    ASSERT_TRUE(formed && typed);
    EXPECT_EQ(WindowDriver().message(), "");

    for (const auto& [program, work] : {std::pair(&typing, *typed), std::pair(&forming, *formed)}) {
        program->kill();
        ASSERT_TRUE(program->waitForFinished(patience));
        WindowDriver user;
        EXPECT_THAT(user.message(), HasSubstr(program == &typing ? "Untitled" : "club.evensides"));
        DialogAnswers::click(user.window, "Restore");
        EXPECT_TRUE(user.document.project() == work);
        EXPECT_TRUE(user.window.isWindowModified());
        EXPECT_EQ(contents(path), saved);
        if (program == &typing)
            answers.pickFile(folder.filePath("typed.evensides"));
        user.save();
    }
    EXPECT_TRUE(loadProject(path) == *formed);
    EXPECT_TRUE(loadProject(folder.filePath("typed.evensides")) == *typed);
    EXPECT_EQ(WindowDriver().message(), "");
}

TEST_F(ProgramTest, LoggingOutKeepsAHalfTypedCell) {
    const QList<Player> players = playersLeftBy("Ctrl+N A D A Tab 4 LogOut", 0);
    ASSERT_EQ(players.size(), 1);
    EXPECT_EQ(players[0].ratings[0], 4);
}

TEST_F(ProgramTest, AnUncaughtExceptionKeepsTheLastEdit) {
    const QList<Player> players = playersLeftBy("Ctrl+N A D A Tab 4 Return Throw", 1);
    ASSERT_EQ(players.size(), 1);
    EXPECT_EQ(players[0].ratings[0], 4);
}

} // namespace
} // namespace evensides::test
