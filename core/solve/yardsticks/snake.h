#pragma once

#include "core/embed/profile.h"
#include "core/roster/lineup.h"

namespace evensides::solve {

/// The teams pick the strongest player left, in the order 1 to m, m to 1, and so on, until each is full.
Lineup draftInSnakeOrder(const Profile& profile, const QList<SizeRange>& sizes);

} // namespace evensides::solve
