#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// Follows the request cells from `before` to `roster`: names that were dropped lose their link, new ones gain one,
/// and doubtful ones are tried on the newcomers. What the user has settled stays. Returns warnings.
QStringList updateRequests(Roster& roster, const Roster& before);

} // namespace evensides
