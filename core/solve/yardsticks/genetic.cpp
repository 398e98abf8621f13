#include "core/solve/yardsticks/genetic.h"

#include "core/solve/legal/legal_teams.h"
#include "core/solve/proof/bound.h"
#include "core/solve/search/moves.h"
#include "core/support/parallel.h"

#include <numeric>

namespace evensides::solve {
namespace {

struct Individual {
    Assignment genes;
    double objective = 0;
    Violation violation = 0;
};

/// A steady-state population: each child replaces the worst member, unless it is worse or a twin of another.
class Island {
public:
    Island(const Evaluator& start, GeneticKind kind, Incumbent best, Random random)
        : m_problem(start.problem()), m_kind(kind), m_best(std::move(best)), m_random(random),
          m_penalty(4 * m_problem.scale / m_problem.teamCount() / onePlayerOff), m_population{{start.assignment(),
                                                                                               start.objective(),
                                                                                               start.violation()}} {}

    double work() const { return m_work; }
    const Incumbent& best() const { return m_best; }

    void breed() {
        const std::size_t fullSize = m_kind == GeneticKind::Plain ? 60 : 20;
        const bool founding = m_population.size() < fullSize;
        const Individual& mother = tournament();
        Evaluator child(m_problem, founding ? deal(m_problem, m_random) : crossover(mother.genes, tournament().genes));
        m_work += 500 + (founding ? 300 : 25.0 + 2 * m_problem.columnCount()) * m_problem.unitCount();
        do {
            if (proposeRandomSwap(child))
                child.apply(m_exchange);
        } while (m_random.chance(0.4));
        if (m_kind == GeneticKind::Adaptive) {
            descend(child);
            adaptPenalty();
        }
        m_best.offer(child);

        const Individual born{child.assignment(), child.objective(), child.violation()};
        const auto isTwin = [&](const Individual& other) {
            return std::abs(fitness(other) - fitness(born)) < 1e-10 * m_problem.scale;
        };
        Individual& worst =
            *std::ranges::max_element(m_population, {}, [&](const Individual& one) { return fitness(one); });
        if (founding)
            m_population.push_back(born);
        else if (fitness(born) < fitness(worst) && std::ranges::none_of(m_population, isTwin))
            worst = born;
    }

private:
    double fitness(const Individual& one) const {
        return one.objective + m_penalty * static_cast<double>(one.violation);
    }

    const Individual& tournament() {
        const Individual& first = m_population[m_random.below(static_cast<int>(m_population.size()))];
        const Individual& second = m_population[m_random.below(static_cast<int>(m_population.size()))];
        return fitness(first) <= fitness(second) ? first : second;
    }

    /// Some teams come whole from the mother and the rest from the father; whoever is left over fills the gaps.
    Assignment crossover(const Assignment& mother, const Assignment& father) {
        std::vector<char> maternal(m_problem.teams.size());
        const double share = m_random.uniform();
        for (char& whole : maternal)
            whole = m_random.chance(share) ? 1 : 0;
        std::vector<int> room(m_problem.teams.size());
        Assignment child(mother.size(), nowhere);
        std::vector<UnitIndex> leftOver;
        for (UnitIndex unit = 0; unit < m_problem.unitCount(); ++unit) {
            room[mother[unit]] += m_problem.units[unit].size;
            child[unit] = maternal[mother[unit]] != 0   ? mother[unit]
                          : maternal[father[unit]] == 0 ? father[unit]
                                                        : nowhere;
            if (child[unit] == nowhere)
                leftOver.push_back(unit);
            else
                room[child[unit]] -= m_problem.units[unit].size;
        }
        m_random.shuffle(leftOver);
        TeamIndex team = 0;
        for (const UnitIndex unit : leftOver) {
            while (room[team] <= 0 && team + 1 < m_problem.teamCount())
                ++team;
            child[unit] = team;
            room[team] -= m_problem.units[unit].size;
        }
        return child;
    }

    bool proposeRandomSwap(const Evaluator& state) {
        const UnitIndex unit = m_random.below(m_problem.unitCount());
        m_work += 100 + 6.0 * m_problem.columnCount();
        return proposeSwap(state, unit, temptingTeam(state, unit, m_random), m_random, m_exchange);
    }

    void descend(Evaluator& state) {
        // Capped, so that one child of a huge league does not keep Stop waiting.
        constexpr int mostSwaps = 100'000;
        const int patience = 4 * m_problem.unitCount();
        for (int failures = 0, swaps = 0; failures < patience && swaps < mostSwaps; ++failures, ++swaps) {
            if (!proposeRandomSwap(state))
                continue;
            const Evaluator::CountChange change = state.change(m_exchange);
            if (change.cost + m_penalty * static_cast<double>(change.violation) < -1e-12 * m_problem.scale) {
                state.apply(m_exchange);
                failures = 0;
            }
        }
    }

    void adaptPenalty() {
        const auto legal = std::ranges::count(m_population, Violation{0}, &Individual::violation);
        const double unit = m_problem.scale / m_problem.teamCount() / onePlayerOff;
        m_penalty = std::clamp(m_penalty * (2 * legal < std::ssize(m_population) ? 1.05 : 0.98), unit, 1000 * unit);
    }

    const Problem& m_problem;
    GeneticKind m_kind;
    Incumbent m_best;
    Random m_random;
    double m_penalty;
    std::vector<Individual> m_population;
    Exchange m_exchange;
    double m_work = 0;
};

} // namespace

void evolve(const Evaluator& start, GeneticKind kind, const SearchPlan& plan, const StopSignal& stop, Incumbent& best) {
    const int islandCount = plan.work ? 2 : plan.threads;
    std::vector<Island> islands;
    islands.reserve(islandCount);
    for (int island = 0; island < islandCount; ++island)
        islands.emplace_back(start, kind, best, Random(plan.seed, island));
    runInTurns(
        start.problem(), islands, plan, stop, best, [](Island& island, double) { island.breed(); }, [](double) {});
}

} // namespace evensides::solve
