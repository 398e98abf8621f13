#pragma once

#include "core/io/import/import_options.h"
#include "core/roster/project.h"

namespace evensides {

struct ImportResult {
    Project project;
    /// What was skipped or guessed, as translated plain-text sentences.
    QStringList warnings;
};

/// Reads a roster from a text table or a workbook. A team column becomes the lineup. Throws InputError.
ImportResult importFile(const QString& path, const ImportOptions& options = {});

/// Adds the links of an edge list, a matrix or nomination columns, and returns warnings. Doubtful names join the
/// roster's unresolved ones. Throws InputError, and then leaves the roster as it was.
QStringList importLinks(Roster& roster, const QString& path);

} // namespace evensides
