#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace evensides::solve {

/// Sixteen points, one per vector lane. Unused lanes have a hugely negative `reach`.
struct alignas(64) PointTile {
    static constexpr int lanes = 16;
    static constexpr int mostAxes = 15;

    std::array<std::array<float, lanes>, mostAxes> coordinates;
    std::array<float, lanes> reach;
    /// Not negative.
    std::array<std::int32_t, lanes> team;
};

struct NearPair {
    /// Positions: tile * lanes + lane.
    int first = 0;
    int second = 0;
    float squaredDistance = 0;
};

/// Appends the pairs of points of different teams whose squared distance is below the sum of their reaches, until
/// `found` holds about `limit`. Uses the widest vectors of the processor, with the same results on all.
void findNearPairs(std::span<const PointTile> tiles, int axes, std::size_t limit, std::vector<NearPair>& found);

} // namespace evensides::solve
