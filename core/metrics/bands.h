#pragma once

#include "core/embed/profile.h"

namespace evensides {

/// The sizes that add up to so many players when those who are left over go round the teams from the first.
std::vector<int> fullestFirst(const QList<SizeRange>& sizes, int playerCount);

/// Rows of the profile, cut by falling strength into blocks of these sizes: what graded teams aim at.
std::vector<std::vector<int>> strengthBands(const Profile& profile, const std::vector<int>& sizes);

} // namespace evensides
