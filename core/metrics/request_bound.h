#pragma once

#include "core/roster/project.h"

namespace evensides {

/// Proved: no teams of the sizes in the settings, or of those in the lineup, grant more of the requests that
/// `Metrics::requests` counts. It takes up to some tens of milliseconds.
int requestsPossible(const Project& project);

} // namespace evensides
