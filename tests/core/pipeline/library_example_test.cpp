#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"

#include <QFile>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace evensides::test {
namespace {

// docs/library.md quotes this function.
QString splitInFour(const QString& roster, const QString& output) {
    Project project = importFile(roster).project;
    project.settings.sizing = TeamCount{4};
    addRule(project, Apart{{project.roster.players[0].id, project.roster.players[1].id}});

    const FormResult result = formTeams({.project = project});
    project.lineup = result.lineup;
    project.verdict = result.verdict;
    saveProject(project, output);
    return summarize(result.assessment);
}

QString textOf(const QString& path) {
    QFile file(QStringLiteral(EVENSIDES_SOURCE_DIR "/") + path);
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

} // namespace

TEST(LibraryExample, WorksAsTheManualPrintsIt) {
    const QString quoted = textOf("docs/library.md").section("```cpp\n", 1).section("```", 0, 0);
    ASSERT_FALSE(quoted.isEmpty());
    EXPECT_TRUE(textOf("tests/core/pipeline/library_example_test.cpp").contains(quoted));

    const QTemporaryDir folder;
    const QString saved = folder.filePath("four.evensides");
    EXPECT_TRUE(splitInFour(EVENSIDES_SOURCE_DIR "/resources/examples/five-skills.csv", saved).contains("rules met"));
    EXPECT_EQ(loadProject(saved).lineup.teams.size(), 4);
}

} // namespace evensides::test
