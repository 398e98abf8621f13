#pragma once

#include "core/roster/project.h"

namespace evensides {

/// Names or times as the settings keep them.
QStringList withoutEmptyEnd(QStringList texts);

/// Names and times are listed through all divisions, so one team more in the first would hand them on to the wrong
/// teams. After an edit of the sizes, this gives each division back those that it had in `before`.
void keepNamesInDivisions(const Project& before, Project& after);

} // namespace evensides
