#pragma once

#include "app/cli/arguments.h"
#include "app/cli/terminal.h"

/// Each throws InputError for bad input, and WriteError for an output that cannot be written at all.
namespace evensides::cli {

ExitStatus runInspect(const Arguments& arguments);
ExitStatus runForm(const Arguments& arguments);
ExitStatus runCompare(const Arguments& arguments);

} // namespace evensides::cli
