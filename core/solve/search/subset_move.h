#pragma once

#include "core/solve/search/near_pairs.h"
#include "core/solve/search/subset_cloud.h"

namespace evensides::solve {

/// Finds trades of s players for s players among all teams at once.
///
/// If team A gives the subset with sum a for the subset b of team B, the sum of squared deviations changes by
///     2 |(a - D_A / 2) - (b - D_B / 2)|^2  -  |D_A - D_B|^2 / 2.
/// So the good trades are the near pairs of a `SubsetCloud`, and a grid finds those without looking at all pairs:
/// P points stand for P^2 / 2 trades and cost time in proportion to P.
class SubsetScanner {
public:
    struct Trade {
        SubsetCloud::Subset first;
        SubsetCloud::Subset second;
        /// Half the change of the squared deviations, plus the refused requests in the same measure.
        float change = 0;
    };

    /// There must be at least one axis.
    explicit SubsetScanner(const PrincipalAxes& axes) : m_axes(&axes), m_cloud(axes) {}

    /// Looks for a few promising trades per team. Returns the work done. Reads the state and never changes it.
    double scan(const Evaluator& state, int headCount, int mostPerTeam, Random& random);

    const std::vector<Trade>& trades() const { return m_trades; }
    /// Valid while neither team has changed since the scan.
    void describe(const Trade& trade, Exchange& exchange) const;

private:
    /// Learnt from scan to scan, for each head count.
    struct Tuning {
        /// Cells of the grid per standard deviation of the widest axis.
        double fineness = 1;
        double reach = 0.25;
    };

    void sortIntoCells(double cellWidth, Random& random);
    void setReaches(const Evaluator& state, double reach);
    double searchCell(std::span<const int> points, std::size_t limit);

    const PrincipalAxes* m_axes;
    SubsetCloud m_cloud;
    std::array<Tuning, UnitList::capacity + 1> m_tunings;
    std::vector<std::uint32_t> m_cellOf;
    std::vector<int> m_cellEnds;
    std::vector<int> m_sorted;
    std::vector<float> m_reaches;
    float m_squaresPerCost = 0;
    std::vector<PointTile> m_tiles;
    std::vector<NearPair> m_pairs;
    std::vector<Trade> m_trades;
};

} // namespace evensides::solve
