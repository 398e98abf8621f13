#pragma once

#include "core/solve/model/hard_rules.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

/// Rules that cannot all hold, whatever the others are.
struct Conflict {
    bool involvesSizes = false;
    /// Positions in `RuleSet::terms`.
    std::vector<int> terms;
    /// Without any one of them the rest can be met. False if that could not be shown for each in time.
    bool minimal = true;
};

/// Narrows down rules that are known to be impossible. Leaving out the sizes keeps the number of teams.
Conflict findConflict(const RuleSet& rules, const Profile& profile, const StopSignal& stop);

} // namespace evensides::solve
