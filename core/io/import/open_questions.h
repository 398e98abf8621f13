#pragma once

#include "core/io/import/import_options.h"
#include "core/roster/project.h"

/// The questions of an import that were left for later.
namespace evensides {

/// At most three, those that matter most first. Those about a column that has since been removed are left out.
QList<ImportQuestion> openQuestions(const Roster& roster);

/// Reads the roster as that answer says, and remembers it for updates. The user's edits, rules and teams stay.
/// Throws InputError, and then leaves the project as it was.
void answerQuestion(Project& project, const ImportQuestion& question, qsizetype answer);

} // namespace evensides
