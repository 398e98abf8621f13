#pragma once

#include "core/roster/project.h"

class QWidget;

namespace evensides {

/// Asks how many rounds to plan, and says what they will be like or why there can be none. Empty if the user cancels.
std::optional<int> askRoundCount(QWidget* parent, const Project& project);

} // namespace evensides
