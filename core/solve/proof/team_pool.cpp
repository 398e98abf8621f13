#include "core/solve/proof/team_pool.h"

#include "core/metrics/statistics.h"
#include "core/solve/proof/bound.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <set>

namespace evensides::solve {
namespace {

/// The subsets of one half of the units that have one head count, sorted by their sum in the key column.
struct HalfTeams {
    std::vector<UnitSet> units;
    std::vector<double> keys;
    std::vector<double> sums;
};

bool holds(UnitSet set, UnitIndex unit) {
    return ((set >> unit) & 1U) != 0;
}

/// Meets in the middle: a team is a subset of each half, and sorting finds the pairs whose sum is near the target.
class PoolBuilder {
public:
    PoolBuilder(const Problem& problem, double cutoff, double& work, const StopSignal& stop)
        : m_problem(problem), m_width(problem.columns.size()), m_cutoff(cutoff - problem.fixedCost), m_work(work),
          m_stop(stop), m_columnBounds(columnBounds(problem)), m_deviations(m_width), m_counts(problem.tallies.size()),
          m_misses(problem.timeCount) {
        // The other teams must make up for a deviation D: at least as much again in sum, and D / (m - 1) at the far
        // end.
        const ImbalanceShape& shape = problem.shape;
        const double others = problem.teamCount() - 1;
        m_costAbove = 2 * shape.sum + shape.high + shape.low / others;
        m_costBelow = 2 * shape.sum + shape.low + shape.high / others;
        for (std::size_t column = 1; column < m_width; ++column) {
            if (statistics::deviation(problem.columns[column]) > statistics::deviation(problem.columns[m_key]))
                m_key = column;
        }
        m_pool.classes = problem.teamClasses();
        for (int teamClass = 0; teamClass < std::ssize(m_pool.classes); ++teamClass)
            m_aims[problem.targets[m_pool.classes[teamClass].front()]].push_back(teamClass);
    }

    std::optional<TeamPool> build() {
        std::set<int> sizes;
        for (const TeamLimits& team : m_problem.teams)
            sizes.insert({team.size.minimum, team.size.maximum});
        const int middle = m_problem.unitCount() / 2;
        const auto left = listHalf(0, middle, *sizes.rbegin());
        const auto right = left ? listHalf(middle, m_problem.unitCount(), *sizes.rbegin()) : std::nullopt;
        if (!left || !right)
            return {};
        // The first pass only counts, so that a hopeless case is given up at once.
        for (const bool counting : {true, false}) {
            for (const int size : sizes) {
                for (int part = 0; part <= size; ++part) {
                    const auto joins = [&](const Aim& aim) {
                        return join((*left)[part], (*right)[size - part], size, aim, counting);
                    };
                    if (!std::ranges::all_of(m_aims, joins))
                        return {};
                }
            }
        }
        return std::move(m_pool);
    }

private:
    /// Targets, and the classes of teams that have them.
    using Aims = std::map<std::vector<double>, std::vector<int>>;
    using Aim = Aims::value_type;

    std::optional<std::vector<HalfTeams>> listHalf(UnitIndex first, UnitIndex end, int largest) {
        constexpr std::size_t mostSubsets = 300'000;
        struct Subset {
            UnitSet units;
            int size;
            double key;
        };
        std::vector<Subset> subsets{{0, 0, 0}};
        for (UnitIndex unit = first; unit < end; ++unit) {
            const double key = m_width > 0 ? m_problem.valuesOf(unit)[m_key] : 0;
            for (std::size_t index = 0, known = subsets.size(); index < known; ++index) {
                const Subset smaller = subsets[index];
                if (smaller.size + m_problem.units[unit].size <= largest)
                    subsets.push_back({smaller.units | (UnitSet{1} << unit), smaller.size + m_problem.units[unit].size,
                                       smaller.key + key});
            }
            if (subsets.size() > mostSubsets || m_stop.raised())
                return {};
        }
        m_work -= 150.0 * static_cast<double>(subsets.size());
        std::ranges::stable_sort(subsets, {}, &Subset::key);
        if (m_stop.raised())
            return {};
        std::vector<HalfTeams> bySize(largest + 1);
        for (const Subset& subset : subsets) {
            HalfTeams& half = bySize[subset.size];
            half.units.push_back(subset.units);
            half.keys.push_back(subset.key);
            half.sums.resize(half.sums.size() + m_width);
            double* sums = half.sums.data() + half.sums.size() - m_width;
            for (UnitSet rest = subset.units; rest != 0; rest &= rest - 1) {
                for (std::size_t column = 0; column < m_width; ++column)
                    sums[column] += m_problem.valuesOf(std::countr_zero(rest))[column];
            }
        }
        return bySize;
    }

    /// The positions in `right` whose key, added to this one, leaves room below the cutoff.
    std::pair<std::size_t, std::size_t> window(double key, const HalfTeams& right,
                                               const std::vector<double>& targets) const {
        if (m_width == 0)
            return {0, right.keys.size()};
        const double room =
            m_cutoff - std::accumulate(m_columnBounds.begin(), m_columnBounds.end(), -m_columnBounds[m_key]);
        const double ideal = targets[m_key] - key;
        const auto from = std::ranges::lower_bound(right.keys, ideal - room / m_costBelow);
        const auto to = std::upper_bound(from, right.keys.end(), ideal + room / m_costAbove);
        return {from - right.keys.begin(), to - right.keys.begin()};
    }

    bool join(const HalfTeams& left, const HalfTeams& right, int size, const Aim& aim, bool counting) {
        const auto& [targets, classes] = aim;
        constexpr std::size_t mostCandidates = 400'000;
        for (std::size_t first = 0; first < left.units.size(); ++first) {
            const auto [from, to] = window(left.keys[first], right, targets);
            if (counting)
                m_work -= (1 + 0.7 * static_cast<double>(m_width)) * static_cast<double>(to - from);
            for (std::size_t second = from; second < to && !counting; ++second) {
                double floor = 0;
                for (std::size_t column = 0; column < m_width; ++column) {
                    const double deviation =
                        left.sums[first * m_width + column] + right.sums[second * m_width + column] - targets[column];
                    m_deviations[column] = deviation;
                    floor +=
                        std::max(std::max(deviation * m_costAbove, -deviation * m_costBelow), m_columnBounds[column]);
                }
                if (floor < m_cutoff)
                    consider(left.units[first] | right.units[second], size, floor, classes);
            }
            if (m_work < 0 || m_pool.candidates.size() > mostCandidates || (first % 16 == 0 && m_stop.raised()))
                return false;
        }
        return true;
    }

    void consider(UnitSet units, int size, double floor, const std::vector<int>& classes) {
        m_work -= 40 + 10.0 * size + 3.0 * static_cast<double>(m_counts.size() + m_problem.askers.size());
        std::ranges::fill(m_counts, 0);
        std::ranges::fill(m_misses, 0);
        double strength = 0;
        double cost = 0;
        double costElsewhere = 0;
        for (UnitSet rest = units; rest != 0; rest &= rest - 1) {
            const Unit& unit = m_problem.units[std::countr_zero(rest)];
            strength += unit.strength;
            for (const TallyShare share : unit.tallies)
                m_counts[share.tally] += share.count;
            for (std::size_t time = 0; time < unit.misses.size(); ++time)
                m_misses[time] += unit.misses[time];
            for (const Bond& bond : unit.bonds) {
                const bool together = holds(units, bond.other);
                cost += std::max(0.0, together ? -bond.pull : bond.pull) / 2;
                costElsewhere += together ? 0 : std::max(0.0, bond.pull) / 2;
            }
            m_work -= 3.0 * static_cast<double>(unit.bonds.size()) + static_cast<double>(unit.misses.size());
        }
        for (std::size_t tally = 0; tally < m_counts.size(); ++tally) {
            if (m_problem.tallies[tally].violation(m_counts[tally]) > 0)
                return;
            cost += m_problem.tallies[tally].cost(m_counts[tally]);
        }
        for (const Asker& asker : m_problem.askers) {
            if (holds(units, asker.unit) &&
                std::ranges::none_of(asker.wishes, [&](UnitIndex wish) { return holds(units, wish); }))
                cost += asker.lonelyCost;
        }
        for (const int teamClass : classes) {
            const TeamIndex team = m_pool.classes[teamClass].front();
            double total = m_problem.limitViolation(team, size, strength) > 0 ? infinity : cost;
            int away = 0;
            for (UnitSet rest = units; rest != 0; rest &= rest - 1) {
                const UnitIndex unit = std::countr_zero(rest);
                total += m_problem.units[unit].mayJoin(team) ? m_problem.units[unit].costOn(team) : infinity;
                away += m_problem.awayCount(unit, team);
            }
            total += m_problem.moveCost * away + m_problem.clashCost * m_problem.clashesOf(team, m_misses);
            if (floor + total + costElsewhere < m_cutoff && away <= m_problem.mostAway)
                m_pool.candidates.push_back(
                    {units, teamClass, away, total, m_problem.fixedCost + floor + total + costElsewhere, m_deviations});
        }
    }

    const Problem& m_problem;
    std::size_t m_width;
    std::size_t m_key = 0;
    double m_cutoff;
    double& m_work;
    const StopSignal& m_stop;
    std::vector<double> m_columnBounds;
    double m_costAbove = 0;
    double m_costBelow = 0;
    std::vector<double> m_deviations;
    std::vector<int> m_counts;
    std::vector<int> m_misses;
    Aims m_aims;
    TeamPool m_pool;
};

} // namespace

Assignment TeamPool::assignmentOf(const std::vector<int>& chosen, int unitCount) const {
    Assignment assignment(unitCount, nowhere);
    std::vector<std::size_t> used(classes.size());
    for (const int index : chosen) {
        const Candidate& candidate = candidates[index];
        const TeamIndex team = classes[candidate.teamClass].at(used[candidate.teamClass]++);
        for (UnitSet rest = candidate.units; rest != 0; rest &= rest - 1)
            assignment[std::countr_zero(rest)] = team;
    }
    return assignment;
}

std::optional<TeamPool> poolTeams(const Problem& problem, double cutoff, double& work, const StopSignal& stop) {
    if (problem.unitCount() > mostPoolUnits || problem.teamCount() < 2)
        return {};
    return PoolBuilder(problem, cutoff, work, stop).build();
}

} // namespace evensides::solve
