#pragma once

#include "core/embed/profile.h"
#include "core/roster/season.h"
#include "core/support/random.h"

namespace evensides {

struct BenchWishes {
    int size = 0;
    /// These sit out only if there are too few others.
    QSet<PlayerId> spared;
    /// Rows of the profile that sit out together where their turns allow.
    std::vector<std::vector<int>> groups;
};

/// The profile's rows in the order in which they are due to sit out, so that the first `wishes.size` are the bench.
/// First come those who have sat out least for the kept rounds that they came to. Nobody sits out twice in a row while
/// others are as due, and the bench is made of players who have seldom shared it.
std::vector<int> benchOrder(const Season& season, const Profile& profile, const BenchWishes& wishes, Random& random);

} // namespace evensides
