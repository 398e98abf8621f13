#include "core/solve/model/imbalance.h"

#include <algorithm>
#include <cmath>

namespace evensides::solve {
namespace {

double eighthPower(double x) {
    const double fourth = x * x * (x * x);
    return fourth * fourth;
}

/// What turns a 2-norm into the imbalance of roughly normal deviations; the extreme of m lies near sqrt(2 ln m).
double smoothFactor(const ImbalanceShape& shape, int teamCount) {
    const double extreme = std::max(1.0, 0.7 * std::sqrt(2 * std::log(teamCount)));
    return (0.85 * shape.sum * teamCount + (shape.high + shape.low) * extreme) / std::sqrt(teamCount);
}

} // namespace

Imbalance::Imbalance(const Problem& problem, const Assignment& assignment)
    : m_shape(problem.shape), m_teamCount(problem.teamCount()), m_width(problem.columns.size()),
      m_smoothFactor(smoothFactor(m_shape, m_teamCount)) {
    for (TeamIndex team = 0; team < m_teamCount; ++team) {
        for (const double target : problem.targets[team])
            m_deviations.push_back(-target);
    }
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit) {
        for (std::size_t column = 0; column < m_width && assignment[unit] != nowhere; ++column)
            m_deviations[assignment[unit] * m_width + column] += problem.valuesOf(unit)[column];
    }
    for (std::size_t column = 0; column < m_width; ++column)
        m_sums.push_back(sumColumn(column));
}

Imbalance::ColumnSums Imbalance::sumColumn(std::size_t column) const {
    ColumnSums sums{.highest = -infinity, .lowest = infinity};
    for (TeamIndex team = 0; team < m_teamCount; ++team) {
        const double deviation = m_deviations[team * m_width + column];
        sums.absolute += std::abs(deviation);
        sums.squares += deviation * deviation;
        sums.eighths += eighthPower(deviation);
        sums.highest = std::max(sums.highest, deviation);
        sums.lowest = std::min(sums.lowest, deviation);
    }
    sums.peakEighths = sums.eighths;
    return sums;
}

inline double Imbalance::columnValue(const ColumnSums& sums, Measure measure) const {
    switch (measure) {
    case Measure::Smooth:
        return m_smoothFactor * std::sqrt(std::max(0.0, sums.squares));
    case Measure::Sharp:
        return m_shape.sum * sums.absolute +
               (m_shape.high + m_shape.low) * std::sqrt(std::sqrt(std::sqrt(std::max(0.0, sums.eighths / 2))));
    case Measure::Exact:
        break;
    }
    return m_shape.sum * sums.absolute + m_shape.high * sums.highest - m_shape.low * sums.lowest;
}

double Imbalance::value(Measure measure) const {
    double total = 0;
    for (const ColumnSums& sums : m_sums)
        total += columnValue(sums, measure);
    return total;
}

template <Measure Used>
Imbalance::ColumnSums Imbalance::shifted(std::size_t column, TeamIndex from, TeamIndex to, double amount) const {
    ColumnSums sums = m_sums[column];
    const double giver = m_deviations[from * m_width + column];
    const double taker = m_deviations[to * m_width + column];
    const double given = giver - amount;
    const double taken = taker + amount;
    if constexpr (Used == Measure::Smooth) {
        sums.squares += 2 * amount * (amount + taker - giver);
        return sums;
    }
    sums.absolute += std::abs(given) + std::abs(taken) - std::abs(giver) - std::abs(taker);
    if constexpr (Used == Measure::Sharp) {
        sums.eighths += eighthPower(given) + eighthPower(taken) - eighthPower(giver) - eighthPower(taker);
        return sums;
    }
    const bool highestFalls = std::max(giver, taker) >= sums.highest && std::max(given, taken) < sums.highest;
    const bool lowestRises = std::min(giver, taker) <= sums.lowest && std::min(given, taken) > sums.lowest;
    if (highestFalls || lowestRises) {
        sums.highest = -infinity;
        sums.lowest = infinity;
        for (TeamIndex team = 0; team < m_teamCount; ++team) {
            if (team == from || team == to)
                continue;
            sums.highest = std::max(sums.highest, m_deviations[team * m_width + column]);
            sums.lowest = std::min(sums.lowest, m_deviations[team * m_width + column]);
        }
    }
    sums.highest = std::max({sums.highest, given, taken});
    sums.lowest = std::min({sums.lowest, given, taken});
    return sums;
}

template <Measure Used>
double Imbalance::changeBy(TeamIndex from, TeamIndex to, std::span<const double> amount) const {
    double total = 0;
    for (std::size_t column = 0; column < m_width; ++column)
        total += columnValue(shifted<Used>(column, from, to, amount[column]), Used) - columnValue(m_sums[column], Used);
    return total;
}

double Imbalance::change(TeamIndex from, TeamIndex to, std::span<const double> amount, Measure measure) const {
    if (measure == Measure::Smooth)
        return changeBy<Measure::Smooth>(from, to, amount);
    return measure == Measure::Sharp ? changeBy<Measure::Sharp>(from, to, amount)
                                     : changeBy<Measure::Exact>(from, to, amount);
}

void Imbalance::shift(TeamIndex from, TeamIndex to, std::span<const double> amount) {
    for (std::size_t column = 0; column < m_width; ++column) {
        ColumnSums sums = shifted<Measure::Exact>(column, from, to, amount[column]);
        sums.squares = shifted<Measure::Smooth>(column, from, to, amount[column]).squares;
        sums.eighths = shifted<Measure::Sharp>(column, from, to, amount[column]).eighths;
        sums.peakEighths = std::max(sums.peakEighths, sums.eighths);
        m_deviations[from * m_width + column] -= amount[column];
        m_deviations[to * m_width + column] += amount[column];
        // High powers fall so steeply that what is left of a running sum soon drowns in its earlier rounding.
        m_sums[column] = sums.eighths < 1e-6 * sums.peakEighths ? sumColumn(column) : sums;
    }
}

} // namespace evensides::solve
