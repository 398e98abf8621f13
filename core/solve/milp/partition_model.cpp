#include "core/solve/milp/glpk_solver.h"
#include "core/solve/proof/cover.h"

#include <bit>
#include <cmath>

namespace evensides::solve {
namespace {

/// A variable per candidate, in the pool's order. Costs are divided by `unit`, as GLPK's tolerances are absolute.
LinearModel partitionModel(const Problem& problem, const TeamPool& pool, double unit) {
    LinearModel model;
    std::vector<LinearModel::Terms> byUnit(problem.units.size());
    std::vector<LinearModel::Terms> byClass(pool.classes.size());
    LinearModel::Terms away;
    for (const TeamPool::Candidate& candidate : pool.candidates) {
        double cost = candidate.softCost;
        for (const double deviation : candidate.deviations)
            cost += problem.shape.sum * std::abs(deviation);
        const VariableIndex chosen = model.add({.upper = 1, .cost = cost / unit, .whole = true});
        away.push_back({chosen, 1.0 * candidate.away});
        byClass[candidate.teamClass].push_back({chosen, 1});
        for (UnitSet rest = candidate.units; rest != 0; rest &= rest - 1)
            byUnit[std::countr_zero(rest)].push_back({chosen, 1});
    }
    if (problem.limitsMoves())
        model.require(away, -infinity, problem.mostAway);
    for (const LinearModel::Terms& terms : byUnit)
        model.require(terms, 1, 1);
    for (std::size_t index = 0; index < byClass.size(); ++index) {
        const auto teams = static_cast<double>(pool.classes[index].size());
        model.require(byClass[index], teams, teams);
    }
    // Each unit is in exactly one chosen team, so an extreme is at least the deviation of that unit's team. That is far
    // tighter than a row per candidate.
    for (int column = 0; column < problem.columnCount(); ++column) {
        for (const double sign : {1.0, -1.0}) {
            const double weight = sign > 0 ? problem.shape.high : problem.shape.low;
            if (weight == 0)
                continue;
            const VariableIndex extreme = model.add({.cost = weight});
            for (LinearModel::Terms terms : byUnit) {
                for (LinearModel::Term& term : terms)
                    term.factor = std::max(0.0, sign * pool.candidates[term.variable].deviations[column] / unit);
                model.requireAtLeast(extreme, terms, 1);
            }
        }
    }
    return model;
}

} // namespace

Cover coverByMilp(const Problem& problem, const TeamPool& pool, double cutoff, double work, const StopSignal& stop) {
    const double unit = cutoff - problem.fixedCost;
    if (pool.candidates.empty() || unit <= 0)
        return {.complete = true};
    LinearModel model = partitionModel(problem, pool, unit);
    LinearModel::Terms objective;
    for (VariableIndex index = 0; index < std::ssize(model.variables); ++index)
        objective.push_back({index, model.variables[index].cost});
    // A little above the cutoff, so that GLPK's tolerances cannot hide an improvement.
    model.require(objective, -infinity, 1 + 1e-5);

    const MilpResult result = solveMilp(model, work, stop);
    Cover cover{.complete = result.status == Status::Optimal || result.status == Status::Infeasible,
                .bound = problem.fixedCost + unit * std::clamp(result.bound - 1e-6, 0.0, 1.0)};
    if (result.status == Status::Optimal || result.status == Status::Feasible) {
        std::vector<int> chosen;
        for (int index = 0; index < std::ssize(pool.candidates); ++index) {
            if (result.values[index] > 0.5)
                chosen.push_back(index);
        }
        cover.assignment = pool.assignmentOf(chosen, problem.unitCount());
        cover.claimed = problem.fixedCost + unit * result.objective;
    }
    return cover;
}

} // namespace evensides::solve
