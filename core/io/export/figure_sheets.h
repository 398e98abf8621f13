#pragma once

#include "core/compare/comparison.h"
#include "core/io/export/sheet.h"

namespace evensides {

/// Team by team, the players from the strongest down, with their ratings. Estimates for blanks are marked as such.
Sheet teamsSheet(const Project& project, const Profile& profile, const Assessment& assessment);

/// The teams' figures, the metrics, the rules and the refused requests.
Sheet summarySheet(const Project& project, const Profile& profile, const Assessment& assessment);

/// A row for each run and a column for each measure.
Sheet comparisonSheet(const Comparison& comparison);

} // namespace evensides
