#include "core/io/export/csv_writer.h"
#include "core/io/export/roster_sheet.h"
#include "tests/app/cli/cli_fixture.h"
#include "tests/support/made_up.h"

#include <QDir>
#include <QTest>

#include <array>
#include <csignal>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace evensides::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

QByteArray largeRoster() {
    return toCsv(rosterSheet(madeUpLeague({.players = 200, .skills = 6, .wholeRatings = false})), CsvStyle::Comma);
}

TEST_F(CommandLine, WritesEveryFormatWithoutADisplay) {
    const Outcome done =
        run("form --out t.csv --out t.XLSX --out t.pdf --out t.txt --out t.lp roster.csv --teams 2 --csv semicolon");
    EXPECT_EQ(done.status, 0) << done.err;
    EXPECT_THAT(read("t.csv"), HasSubstr("Name;Position;Attack;Defense;Team\r\n"));
    EXPECT_THAT(read("t.XLSX"), testing::StartsWith("PK"));
    EXPECT_THAT(read("t.pdf"), testing::StartsWith("%PDF"));
    EXPECT_THAT(read("t.txt"), HasSubstr("• Åsa Öst"));
    EXPECT_THAT(read("t.lp"), HasSubstr("Subject To"));
}

TEST_F(CommandLine, PublicOutputsHoldOnlyNamesAndTeams) {
    const std::string text = run("form roster.csv --teams 2 --spread Position --public --out p.csv").out;
    for (const std::string& output : {text, read("p.csv"), run("form roster.csv --teams 2 --public --json").out}) {
        EXPECT_THAT(output, HasSubstr("Bo Hill"));
        for (const char* secret : {"Attack", "Position", "Keeper", "trength", "."})
            EXPECT_THAT(output, Not(HasSubstr(secret)));
    }
}

TEST_F(CommandLine, AFlagIsNeverTakenAsAValue) {
    for (const QString flag : {"--title", "--out", "--sheet", "--spread"}) {
        const Outcome done = run("form roster.csv --teams 2 --out families.csv " + flag + " --public");
        EXPECT_EQ(done.status, 2);
        EXPECT_THAT(done.err, HasSubstr(flag.toStdString() + " needs a value"));
        EXPECT_EQ(read("families.csv"), "missing");
    }
}

TEST_F(CommandLine, AnEmptyValueAfterAnEqualsSignLeavesTheNextFlagAlone) {
    EXPECT_EQ(run("form roster.csv --teams 2 --out families.csv --title= --public").status, 0);
    EXPECT_THAT(read("families.csv"), AllOf(HasSubstr("Bo Hill"), Not(HasSubstr("Attack"))));
}

TEST_F(CommandLine, AValueMayBeginWithDashes) {
    EXPECT_EQ(run("form roster.csv --teams 2 --title=--public --strength-range -5..99").status, 0);
    EXPECT_EQ(run(R"(form roster.csv --teams 2 --title "-- Spring --")").status, 0);
}

TEST_F(CommandLine, ABadPlaceIsRefusedBeforeTheWork) {
    write("large.csv", largeRoster());
    QDir(folder.path()).mkdir("folder.csv");
    for (const QString path : {"no/such/folder.csv", "folder.csv"}) {
        const Outcome done = run("form large.csv --teams 20 --time-limit 3600 --out " + path);
        EXPECT_EQ(done.status, 1);
        EXPECT_THAT(done.err, HasSubstr(path.toStdString()));
    }
}

TEST_F(CommandLine, NamesCannotSteerTheTerminal) {
    write("escape.csv", "Name,Skill\nAmy\xC2\x9B"
                        "2J,1\nBo,2\n");
    EXPECT_THAT(run("form escape.csv --teams 2").out, AllOf(HasSubstr("Amy"), Not(HasSubstr("\xC2\x9B"))));
}

#ifdef Q_OS_UNIX
TEST_F(CommandLine, AFullDiskLeavesTheOldFile) {
    write("large.csv", largeRoster());
    // The second limit would hold the packed workbook, but not the parts that it is packed from.
    const std::vector<std::pair<QString, rlim_t>> cases{
        {"t.csv", 2000}, {"t.xlsx", 2000}, {"t.xlsx", 40'000}, {"t.pdf", 2000}, {"t.evensides", 2000}};
    for (const auto& [name, bytes] : cases) {
        write(name, "earlier work");
        QProcess process;
        process.setChildProcessModifier([limit = rlimit{bytes, bytes}] { setrlimit(RLIMIT_FSIZE, &limit); });
        start(process, "form large.csv --teams 20 --method snake --out " + name);
        const Outcome done = finish(process);
        EXPECT_EQ(done.status, 1) << name.toStdString();
        EXPECT_THAT(done.err, HasSubstr("could not be written"));
        EXPECT_EQ(read(name), "earlier work");
    }
}

TEST_F(CommandLine, AModelThatLosesItsLastBytesLeavesTheOldFile) {
    const QString command = "form roster.csv --teams 2 --out t.lp";
    ASSERT_EQ(run(command).status, 0);
    const rlim_t nearlyAll = read("t.lp").size() - 20;
    write("t.lp", "earlier work");
    QProcess process;
    process.setChildProcessModifier([limit = rlimit{nearlyAll, nearlyAll}] { setrlimit(RLIMIT_FSIZE, &limit); });
    start(process, command);
    EXPECT_EQ(finish(process).status, 1);
    EXPECT_EQ(read("t.lp"), "earlier work");
}

TEST_F(CommandLine, AClosedPipeFailsQuietlyAfterTheFilesAreWritten) {
    QProcess process;
    process.setChildProcessModifier([] {
        std::array<int, 2> ends{};
        if (pipe(ends.data()) == 0 && dup2(ends[1], STDOUT_FILENO) >= 0)
            close(ends[0]);
    });
    start(process, "form roster.csv --teams 2 --out t.csv");
    const Outcome done = finish(process);
    EXPECT_EQ(done.status, 1);
    EXPECT_THAT(done.err, Not(HasSubstr("evensides-cli:")));
    EXPECT_THAT(read("t.csv"), HasSubstr("Team 2"));
}

TEST_F(CommandLine, ControlCKeepsTheBestSoFar) {
    write("large.csv", largeRoster());
    QProcess process;
    start(process, "form large.csv --time-limit 3600 --json");
    // The hint about the number of teams comes just before the search.
    process.setReadChannel(QProcess::StandardError);
    ASSERT_TRUE(process.waitForReadyRead());
    QTest::qWait(700);
    kill(static_cast<pid_t>(process.processId()), SIGINT);
    const Outcome done = finish(process);
    EXPECT_EQ(done.status, 0) << done.err;
    EXPECT_TRUE(done.json()["stopped"].toBool());
    EXPECT_THAT(done.teams(), AllOf(testing::SizeIs(200), testing::Each(testing::Gt(0))));
}
#endif

} // namespace
} // namespace evensides::test
