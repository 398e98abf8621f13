#include "core/solve/search/near_pairs.h"

#include <bit>

// The loader picks the clone. The thread sanitizer is not yet running when it does.
#if defined(__x86_64__) && defined(__ELF__) && defined(__GNUC__) && !defined(__SANITIZE_THREAD__)
#define EVENSIDES_WIDEST_VECTORS __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define EVENSIDES_WIDEST_VECTORS
#endif

namespace evensides::solve {
namespace {

constexpr int lanes = PointTile::lanes;
using LaneBits = std::array<std::uint32_t, lanes>;

/// For each lane of `columns`, one bit for each lane of `rows` that is near it. Free of branches, so that it
/// vectorises: the sign of (distance - reach) is the answer, and that of (team ^ team) - 1 masks team-mates.
EVENSIDES_WIDEST_VECTORS bool compareTiles(const PointTile& rows, const PointTile& columns, int axes,
                                           LaneBits& result) {
    LaneBits close{};
    for (int row = 0; row < lanes; row += 2) {
        std::array<float, lanes> even;
        std::array<float, lanes> odd;
        for (int lane = 0; lane < lanes; ++lane) {
            even[lane] = -(rows.reach[row] + columns.reach[lane]);
            odd[lane] = -(rows.reach[row + 1] + columns.reach[lane]);
        }
        for (int axis = 0; axis < axes; ++axis) {
            for (int lane = 0; lane < lanes; ++lane) {
                const float toEven = columns.coordinates[axis][lane] - rows.coordinates[axis][row];
                const float toOdd = columns.coordinates[axis][lane] - rows.coordinates[axis][row + 1];
                even[lane] += toEven * toEven;
                odd[lane] += toOdd * toOdd;
            }
        }
        for (int lane = 0; lane < lanes; ++lane) {
            const auto mates = [&](int other) {
                return static_cast<std::uint32_t>((columns.team[lane] ^ rows.team[other]) - 1);
            };
            close[lane] |= ((std::bit_cast<std::uint32_t>(even[lane]) & ~mates(row)) >> 31U) << row;
            close[lane] |= ((std::bit_cast<std::uint32_t>(odd[lane]) & ~mates(row + 1)) >> 31U) << (row + 1);
        }
    }
    std::uint32_t any = 0;
    for (int lane = 0; lane < lanes; ++lane)
        any |= close[lane];
    result = close;
    return any != 0;
}

float squaredDistance(const PointTile& rows, int row, const PointTile& columns, int lane, int axes) {
    float sum = 0;
    for (int axis = 0; axis < axes; ++axis) {
        const float difference = columns.coordinates[axis][lane] - rows.coordinates[axis][row];
        sum += difference * difference;
    }
    return sum;
}

} // namespace

void findNearPairs(std::span<const PointTile> tiles, int axes, std::size_t limit, std::vector<NearPair>& found) {
    LaneBits close;
    for (int second = 0; second < std::ssize(tiles); ++second) {
        for (int first = 0; first <= second && found.size() < limit; ++first) {
            if (!compareTiles(tiles[first], tiles[second], axes, close))
                continue;
            for (int lane = 0; lane < lanes; ++lane) {
                std::uint32_t rows = first == second ? close[lane] & ((1U << lane) - 1) : close[lane];
                for (; rows != 0; rows &= rows - 1) {
                    const int row = std::countr_zero(rows);
                    found.push_back({first * lanes + row, second * lanes + lane,
                                     squaredDistance(tiles[first], row, tiles[second], lane, axes)});
                }
            }
        }
    }
}

} // namespace evensides::solve
