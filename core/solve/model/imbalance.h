#pragma once

#include "core/solve/model/problem.h"

namespace evensides::solve {

/// The objective's largest and smallest deviation ignore all other teams, which leaves a search without direction.
/// It is therefore guided by norms of about the same size, and finishes on the objective.
enum class Measure {
    /// The 2-norm of each column's deviations.
    Smooth,
    /// The 8-norm in place of the extremes.
    Sharp,
    Exact
};

/// The teams' deviations in every column, and their imbalance.
class Imbalance {
public:
    Imbalance(const Problem& problem, const Assignment& assignment);

    double value(Measure measure) const;
    /// What `shift` would add to `value`.
    double change(TeamIndex from, TeamIndex to, std::span<const double> amount, Measure measure) const;
    void shift(TeamIndex from, TeamIndex to, std::span<const double> amount);
    std::span<const double> deviationsOf(TeamIndex team) const {
        return {m_deviations.data() + team * m_width, m_width};
    }

private:
    struct ColumnSums {
        double absolute = 0;
        double squares = 0;
        double eighths = 0;
        /// The most that `eighths` held since it was last summed afresh: the size of its rounding error.
        double peakEighths = 0;
        double highest = 0;
        double lowest = 0;
    };

    ColumnSums sumColumn(std::size_t column) const;
    /// Keeps only the sums that the measure needs up to date.
    template <Measure Used>
    ColumnSums shifted(std::size_t column, TeamIndex from, TeamIndex to, double amount) const;
    template <Measure Used>
    double changeBy(TeamIndex from, TeamIndex to, std::span<const double> amount) const;
    double columnValue(const ColumnSums& sums, Measure measure) const;

    ImbalanceShape m_shape;
    int m_teamCount;
    std::size_t m_width;
    double m_smoothFactor;
    std::vector<double> m_deviations;
    std::vector<ColumnSums> m_sums;
};

} // namespace evensides::solve
