#pragma once

#include "core/jobs/divisions.h"
#include "core/pipeline/form_teams.h"

namespace evensides {

/// Who sits out in this part of `partsAsPlanned`; nobody unless the settings have a bench and the sizes leave players
/// over. It goes by `benchOrder`, as far as the rules can then be met. Locked players play, and under `Keep` and
/// `Alternative` so do those who have a team.
QSet<PlayerId> chooseBench(const DivisionPart& part, Goal goal, const StopSignal& stop = {});

} // namespace evensides
