#pragma once

#include "app/cli/arguments.h"
#include "app/cli/terminal.h"
#include "core/pipeline/form_teams.h"

/// Each throws InputError for bad input, and WriteError for an output that cannot be written at all.
namespace evensides::cli {

ExitStatus runInspect(const Arguments& arguments);
ExitStatus runRate(const Arguments& arguments);
ExitStatus runForm(const Arguments& arguments);
ExitStatus runCompare(const Arguments& arguments);
ExitStatus runRounds(const Arguments& arguments);

/// Says why the result has no teams.
ExitStatus reportFailure(const FormResult& result);

} // namespace evensides::cli
