#pragma once

#include "core/embed/profile.h"
#include "core/roster/lineup.h"
#include "core/roster/rule.h"

namespace evensides::solve {

/// The teams pick the strongest player left, in the order 1 to m, m to 1, and so on, until each is full. A player
/// who is `held` on a team costs it a pick: the first at which nobody stronger is free, or else its last.
Lineup draftInSnakeOrder(const Profile& profile, const QList<SizeRange>& sizes, const QList<Pin>& held = {});

} // namespace evensides::solve
