#include "core/solve/search/subset_move.h"

#include <bit>
#include <cmath>
#include <numeric>

namespace evensides::solve {
namespace {

constexpr int gridAxes = 4;
/// An axis is divided if the players' spread along it is at least this share of a cell.
constexpr double narrowestDivided = 0.15;
/// With this many points to a cell, comparing them takes about as long as making them.
constexpr double pointsPerCell = 64;
constexpr double tradesPerTeam = 6;
/// Their trades take longer to price.
constexpr double tradesPerTeamAmongFriends = 3;
/// Of the requests that a trade refuses, the share that counts against it here. It may also grant others.
constexpr double costShare = 0.7;
/// Identical players fill a cell however fine the grid is; a part of such a cell has near pairs enough.
constexpr std::size_t mostPointsPerCell = 384;

/// Moves a tuned value by a bounded step towards what would have given the wanted outcome.
double nudged(double value, double wanted, double got, double exponent) {
    return value * std::clamp(std::pow(wanted / std::max(got, 0.5), exponent), 0.7, 1.4);
}

} // namespace

void SubsetScanner::sortIntoCells(double cellWidth, Random& random) {
    // A near pair is missed if a cell wall runs between the two, so the walls move with every scan, and axes that are
    // narrow beside a cell get none.
    std::array<float, gridAxes> scales{};
    std::array<float, gridAxes> offsets{};
    constexpr float positive = 4096;
    for (int axis = 0; axis < gridAxes; ++axis) {
        const bool divided = axis < m_axes->count() && m_axes->spread(axis) > narrowestDivided * cellWidth;
        scales[axis] = divided ? static_cast<float>(1 / cellWidth) : 0;
        offsets[axis] = positive + static_cast<float>(random.uniform());
    }
    const int points = m_cloud.size();
    const int bits = std::bit_width(static_cast<unsigned>(points / 8 + 1));
    m_cellOf.resize(points);
    m_cellEnds.assign((1U << bits) + 1, 0);
    for (int point = 0; point < points; ++point) {
        constexpr std::array<std::uint32_t, gridAxes> primes{0x9e3779b1, 0x85ebca77, 0xc2b2ae3d, 0x27d4eb2f};
        std::uint32_t hash = m_cloud.subset(point).signature;
        for (int axis = 0; axis < gridAxes; ++axis) {
            const float cell = m_cloud.coordinates(point)[axis] * scales[axis] + offsets[axis];
            hash += static_cast<std::uint32_t>(static_cast<std::int64_t>(cell)) * primes[axis];
        }
        m_cellOf[point] = hash >> (32 - bits);
        ++m_cellEnds[m_cellOf[point] + 1];
    }
    std::partial_sum(m_cellEnds.begin(), m_cellEnds.end(), m_cellEnds.begin());
    m_sorted.resize(points);
    for (int point = 0; point < points; ++point)
        m_sorted[m_cellEnds[m_cellOf[point]]++] = point;
    m_cellEnds.pop_back();
}

void SubsetScanner::setReaches(const Evaluator& state, double reach) {
    const int teamCount = state.problem().teamCount();
    // Teams that are far off have more to gain, and so reach further.
    m_reaches.assign(teamCount, 0);
    double mean = 0;
    for (TeamIndex team = 0; team < teamCount; ++team) {
        const float* deviation = m_cloud.deviationOf(team);
        m_reaches[team] = std::inner_product(deviation, deviation + m_axes->count(), deviation, 0.0F);
        mean += m_reaches[team] / teamCount;
    }
    // Near the present teams the imbalance grows with the root of the squares, which gives the rate between the two.
    const double imbalance = state.imbalance().value(Measure::Smooth);
    m_squaresPerCost = imbalance > 0 ? static_cast<float>(costShare * mean * teamCount / imbalance) : 0;
    const double floor = mean * 0.5 + 1e-12 * m_axes->spread(0) * m_axes->spread(0);
    for (float& own : m_reaches)
        own = static_cast<float>(reach * (own + floor));
}

double SubsetScanner::searchCell(std::span<const int> points, std::size_t limit) {
    const int axes = m_axes->count();
    // Points come sorted by team, so a crowded cell is thinned evenly and not cut short.
    const std::size_t step = (points.size() - 1) / mostPointsPerCell + 1;
    const std::size_t count = (points.size() - 1) / step + 1;
    const std::size_t tiles = (count - 1) / PointTile::lanes + 1;
    m_tiles.resize(std::max(m_tiles.size(), tiles));
    m_tiles[tiles - 1].reach.fill(-1e30F);
    for (std::size_t index = 0; index < count; ++index) {
        PointTile& tile = m_tiles[index / PointTile::lanes];
        const int point = points[index * step];
        const float* coordinates = m_cloud.coordinates(point);
        for (int axis = 0; axis < axes; ++axis)
            tile.coordinates[axis][index % PointTile::lanes] = coordinates[axis];
        const TeamIndex team = m_cloud.subset(point).team;
        tile.team[index % PointTile::lanes] = team;
        tile.reach[index % PointTile::lanes] = m_reaches[team] - m_squaresPerCost * m_cloud.subset(point).cost;
    }
    m_pairs.clear();
    findNearPairs({m_tiles.data(), tiles}, axes, limit, m_pairs);
    for (const NearPair& pair : m_pairs) {
        Trade trade{m_cloud.subset(points[pair.first * step]), m_cloud.subset(points[pair.second * step]),
                    pair.squaredDistance};
        if (trade.first.signature != trade.second.signature)
            continue;
        trade.change += m_squaresPerCost * (trade.first.cost + trade.second.cost);
        for (int axis = 0; axis < axes; ++axis) {
            const float apart =
                m_cloud.deviationOf(trade.first.team)[axis] - m_cloud.deviationOf(trade.second.team)[axis];
            trade.change -= apart * apart / 4;
        }
        m_trades.push_back(trade);
    }
    return static_cast<double>(tiles * (tiles + 1)) * (8 + 2.5 * axes) + 20.0 * static_cast<double>(m_pairs.size());
}

double SubsetScanner::scan(const Evaluator& state, int headCount, int mostPerTeam, Random& random) {
    const Problem& problem = state.problem();
    Tuning& tuning = m_tunings[headCount];
    m_cloud.fill(state, headCount, mostPerTeam, random);
    m_trades.clear();
    double work = 500 + 40.0 * problem.unitCount() + (8.0 + m_axes->count()) * m_cloud.size();
    if (m_cloud.size() < 2)
        return work;
    sortIntoCells(m_axes->spread(0) / tuning.fineness, random);
    setReaches(state, tuning.reach);

    const double wanted =
        8 + (problem.friends.isEmpty() ? tradesPerTeam : tradesPerTeamAmongFriends) * problem.teamCount();
    const auto limit = static_cast<std::size_t>(4 * wanted);
    const int cells = static_cast<int>(m_cellEnds.size());
    const int firstCell = random.below(cells);
    double crowding = 0;
    for (int turn = 0; turn < cells; ++turn) {
        const int cell = (firstCell + turn) & (cells - 1);
        const int start = cell == 0 ? 0 : m_cellEnds[cell - 1];
        const int count = m_cellEnds[cell] - start;
        crowding += 1.0 * count * count / m_cloud.size();
        if (count > 1 && m_trades.size() < limit)
            work += searchCell({m_sorted.data() + start, static_cast<std::size_t>(count)}, limit);
    }
    tuning.fineness = std::clamp(nudged(tuning.fineness, crowding, pointsPerCell, 0.3), 0.02, 1000.0);
    tuning.reach = std::clamp(nudged(tuning.reach, wanted, static_cast<double>(m_trades.size()), 0.2), 1e-4, 50.0);
    return work;
}

void SubsetScanner::describe(const Trade& trade, Exchange& exchange) const {
    exchange.reset(trade.first.team, trade.second.team);
    m_cloud.addUnits(trade.first, exchange.fromFirst);
    m_cloud.addUnits(trade.second, exchange.fromSecond);
}

} // namespace evensides::solve
