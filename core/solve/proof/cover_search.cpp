#include "core/solve/proof/bound.h"
#include "core/solve/proof/cover.h"

#include <algorithm>
#include <bit>

namespace evensides::solve {
namespace {

class CoverSearch {
public:
    CoverSearch(const Problem& problem, const TeamPool& pool, double cutoff, double work, const StopSignal& stop)
        : m_problem(problem), m_pool(pool), m_cutoff(cutoff), m_work(work), m_stop(stop),
          m_columnBounds(columnBounds(problem)), m_levels(problem.teams.size() + 1) {
        for (Level& level : m_levels)
            level.columns.resize(problem.columns.size());
        for (const std::vector<TeamIndex>& alike : pool.classes)
            m_vacancies.push_back(static_cast<int>(alike.size()));
        Level& root = m_levels.front();
        root.softCost = problem.fixedCost;
        root.uncovered = ~UnitSet{0} >> (mostPoolUnits - problem.unitCount());
        for (int index = 0; index < std::ssize(pool.candidates); ++index)
            root.options.push_back({pool.candidates[index].units, index});
        std::ranges::stable_sort(root.options, {}, [&](const Option& option) {
            return std::pair(std::countr_zero(option.units), pool.candidates[option.index].floor);
        });
    }

    Cover run() {
        m_result.complete = descend(0);
        return m_result;
    }

private:
    struct Option {
        UnitSet units;
        int index;
    };
    struct ColumnSoFar {
        double sum = 0;
        double absolute = 0;
        double highest = 0;
        double lowest = 0;

        ColumnSoFar with(double deviation) const {
            return {sum + deviation, absolute + std::abs(deviation), std::max(highest, deviation),
                    std::min(lowest, deviation)};
        }
    };
    /// The state after choosing so many teams, with the candidates that can still follow, by their first unit.
    struct Level {
        UnitSet uncovered = 0;
        int away = 0;
        double softCost = 0;
        std::vector<ColumnSoFar> columns;
        std::vector<Option> options;
    };

    /// The least objective once this candidate is chosen too: the teams left must cancel the sum so far.
    double floorWith(int depth, const TeamPool::Candidate& candidate) {
        const Level& level = m_levels[depth];
        if (level.away + candidate.away > m_problem.mostAway)
            return infinity;
        const double perTeamLeft = 1.0 / std::max(1, m_problem.teamCount() - depth - 1);
        const ImbalanceShape& shape = m_problem.shape;
        double floor = level.softCost + candidate.softCost;
        for (std::size_t index = 0; index < level.columns.size(); ++index) {
            const ColumnSoFar column = level.columns[index].with(candidate.deviations[index]);
            floor +=
                std::max(m_columnBounds[index], shape.sum * (column.absolute + std::abs(column.sum)) +
                                                    shape.high * std::max(column.highest, -column.sum * perTeamLeft) -
                                                    shape.low * std::min(column.lowest, -column.sum * perTeamLeft));
        }
        m_work -= 10 + 3.0 * static_cast<double>(level.columns.size());
        return floor;
    }

    /// Fills in the next level, and says whether its options can still cover every unit.
    bool choose(int depth, const TeamPool::Candidate& candidate, std::span<const Option> later) {
        const Level& level = m_levels[depth];
        Level& next = m_levels[depth + 1];
        next.uncovered = level.uncovered & ~candidate.units;
        next.away = level.away + candidate.away;
        next.softCost = level.softCost + candidate.softCost;
        for (std::size_t index = 0; index < level.columns.size(); ++index)
            next.columns[index] = level.columns[index].with(candidate.deviations[index]);
        next.options.clear();
        UnitSet reachable = 0;
        for (const Option& option : later) {
            if ((option.units & candidate.units) == 0 &&
                floorWith(depth + 1, m_pool.candidates[option.index]) < m_cutoff) {
                next.options.push_back(option);
                reachable |= option.units;
            }
        }
        m_work -= 30 + static_cast<double>(later.size());
        return reachable == next.uncovered;
    }

    /// False if the work ran out.
    bool descend(int depth) {
        const Level& level = m_levels[depth];
        const UnitSet firstUncovered = level.uncovered & (~level.uncovered + 1);
        const auto later = std::ranges::find_if(
            level.options, [&](const Option& option) { return (option.units & firstUncovered) == 0; });
        for (auto option = level.options.begin(); option != later; ++option) {
            if (m_work < 0 || (++m_nodes % 32 == 0 && m_stop.raised()))
                return false;
            const TeamPool::Candidate& candidate = m_pool.candidates[option->index];
            const double floor = floorWith(depth, candidate);
            if (m_vacancies[candidate.teamClass] == 0 || floor >= m_cutoff)
                continue;
            m_chosen.push_back(option->index);
            --m_vacancies[candidate.teamClass];
            if (depth + 1 < m_problem.teamCount()) {
                if (choose(depth, candidate, {later, level.options.end()}) && !descend(depth + 1))
                    return false;
            } else if (candidate.units == level.uncovered) {
                m_result.assignment = m_pool.assignmentOf(m_chosen, m_problem.unitCount());
                m_result.claimed = floor;
                m_cutoff = floor - 1e-10 * m_problem.scale;
            }
            ++m_vacancies[candidate.teamClass];
            m_chosen.pop_back();
        }
        return true;
    }

    const Problem& m_problem;
    const TeamPool& m_pool;
    double m_cutoff;
    double m_work;
    const StopSignal& m_stop;
    std::vector<double> m_columnBounds;
    std::vector<Level> m_levels;
    std::vector<int> m_vacancies;
    std::vector<int> m_chosen;
    unsigned m_nodes = 0;
    Cover m_result;
};

} // namespace

Cover coverBySearch(const Problem& problem, const TeamPool& pool, double cutoff, double work, const StopSignal& stop) {
    return CoverSearch(problem, pool, cutoff, work, stop).run();
}

} // namespace evensides::solve
