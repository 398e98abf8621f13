#pragma once

#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"
#include "core/pipeline/form_teams.h"

#include <algorithm>

/// The start screen's "club" and "class", which between them give columns nearly every job.
namespace evensides::test {

inline QString examplePath(const QString& file) {
    return QStringLiteral(EVENSIDES_SOURCE_DIR "/resources/examples/") + file;
}

/// As a user finds it after opening the spreadsheet.
inline Project rawExample(const QString& name) {
    Project project = importFile(examplePath(name + ".csv"), {}).project;
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

/// With its jobs, and no teams.
inline Project preparedExample(const QString& name) {
    Project project = loadProject(examplePath(name + ".evensides"));
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

/// With its teams, which are formed once.
inline Project formedExample(const QString& name) {
    static QHash<QString, Project> formed;
    if (!formed.contains(name)) {
        Project project = preparedExample(name);
        const FormResult result = formTeams({.project = project});
        project.lineup = result.lineup;
        project.verdict = result.verdict;
        formed.insert(name, project);
    }
    return formed.value(name);
}

/// In roster order.
inline QList<PlayerId> membersOf(const Project& project, int team) {
    QList<PlayerId> members = project.lineup.places.keys(TeamId{team});
    std::ranges::sort(members);
    return members;
}

} // namespace evensides::test
