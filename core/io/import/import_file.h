#pragma once

#include "core/io/import/import_options.h"
#include "core/roster/project.h"

namespace evensides {

struct ImportResult {
    Project project;
    /// What was skipped or guessed, as translated plain-text sentences.
    QStringList warnings;
    /// At most three, those that matter most first. Further ones are among the warnings until these are answered.
    QList<ImportQuestion> questions;
};

/// Reads a roster from a text table or a workbook. A team column becomes the lineup. Throws InputError.
ImportResult importFile(const QString& path, const ImportOptions& options = {});

/// Adds the links of an edge list, a matrix or nomination columns, and returns warnings. Doubtful names join the
/// roster's unresolved ones. Throws InputError, and then leaves the roster as it was.
QStringList importLinks(Roster& roster, const QString& path);

/// The teams of an earlier export or project, as places of this roster's players. Those who have left are passed over,
/// and newcomers get no place; both are named in `warnings`. Throws InputError if it has teams for none of the players.
Lineup importTeams(const Roster& roster, const QString& path, QStringList& warnings);

} // namespace evensides
