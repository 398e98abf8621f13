#pragma once

#include "core/roster/project.h"

namespace evensides {

/// The teams of one division, or of a roster that has none.
struct SizeSplit {
    QString division;
    int players = 0;
    /// Largest first, unless they were given one by one.
    QList<int> sizes;
    int benched = 0;
};

/// Throws InputError as `planTeams` does.
QList<SizeSplit> plannedSplits(const Project& project);

} // namespace evensides
