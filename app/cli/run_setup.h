#pragma once

#include "app/cli/arguments.h"
#include "core/pipeline/form_teams.h"
#include "core/results/learning.h"

namespace evensides::cli {

struct RunSetup {
    FormRequest request;
    QStringList warnings;
    Learning learning;
};

/// The input with every flag applied, ready to be formed. Throws InputError.
RunSetup setUpRun(const Arguments& arguments);

} // namespace evensides::cli
