#pragma once

#include "app/cli/arguments.h"
#include "core/roster/project.h"

namespace evensides::cli {

struct Input {
    Project project;
    /// It was a project file, and not a table.
    bool saved = false;
    QStringList warnings;
};

/// Reads the table or project, with the corrections and the relationship files. Throws InputError.
Input readInput(const Arguments& arguments);

} // namespace evensides::cli
