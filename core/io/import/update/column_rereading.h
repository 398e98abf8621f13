#pragma once

#include "core/io/import/import_options.h"
#include "core/roster/project.h"

namespace evensides {

/// The role that a column has in the roster, and for a skill its name, words and direction.
ColumnChoice choiceInForce(const Roster& roster, const Column& column);

/// Reads the roster's own cells with and without `change`, and takes over only what differs, so that the user's edits
/// stay. Both options name columns by their present titles. Returns the questions that the new reading raises.
QList<ImportQuestion> rereadColumns(Project& project, const ImportOptions& inForce, const ImportOptions& change);

} // namespace evensides
