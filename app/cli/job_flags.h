#pragma once

#include "app/cli/arguments.h"
#include "core/roster/project.h"

namespace evensides::cli {

/// Adds the jobs of the flags in `jobKinds`, and the numbers of `--division-teams`.
void applyJobFlags(const SettingFlags& flags, Project& project);

} // namespace evensides::cli
