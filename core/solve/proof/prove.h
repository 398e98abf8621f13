#pragma once

#include "core/solve/model/incumbent.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

/// Looks for something better than the incumbent among all possible teams, within `work`. Returns a bound on the
/// objective; it is the incumbent's own if the search was complete.
double improveAndProve(const Problem& problem, Incumbent& best, double work, const StopSignal& stop);

} // namespace evensides::solve
