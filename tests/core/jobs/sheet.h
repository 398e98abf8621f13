#pragma once

#include "core/advice/concerns.h"
#include "core/jobs/job_edits.h"
#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"

#include <gmock/gmock.h>

namespace evensides::test {

/// Players "P1", "P2"... who are all rated 50, with one further column.
inline Project sheetWith(const QString& title, const QStringList& cells, int teams = 2) {
    Project project = projectWithRatings({cells.size(), {50}}, teams);
    project.settings.embedding = EmbeddingKind::None;
    const ColumnId column = addColumn(project.roster, title, ColumnRole::Category);
    for (qsizetype row = 0; row < cells.size(); ++row)
        setCell(project.roster, project.roster.players.at(row).id, column, cells[row]);
    return project;
}

inline ColumnId lastColumn(const Project& project) {
    return project.roster.columns.back().id;
}

inline Project withJob(Project project, Job job, const QList<JobValue>& values = {}) {
    addJob(project.settings, {lastColumn(project), job, values});
    return project;
}

/// Counted from 1, as in the names.
inline PlayerId playerNumber(const Project& project, int number) {
    return project.roster.players[number - 1].id;
}

inline Project formed(Project project) {
    const FormResult result = formTeams({.project = project});
    project.lineup = result.lineup;
    project.verdict = result.verdict;
    return project;
}

inline Assessment figuresOf(const Project& project) {
    return assess(project, buildProfile(project.roster, project.settings), project.lineup);
}

inline QString teamNameOf(const Project& project, int number) {
    return project.lineup.teamName(project.lineup.teamOf(playerNumber(project, number)).value());
}

inline std::string conflictOf(const FormRequest& request) {
    QStringList texts;
    for (const ConflictItem& item : formTeams(request).conflict)
        texts.append(item.text);
    return texts.join(u' ').toStdString();
}

inline std::string concernsOf(const Project& project) {
    QStringList texts;
    for (const Concern& concern :
         findConcerns(project, buildProfile(project.roster, project.settings), figuresOf(project)))
        texts.append(concern.text);
    return texts.join(u' ').toStdString();
}

} // namespace evensides::test
