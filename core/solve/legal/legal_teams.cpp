#include "core/solve/legal/legal_teams.h"

#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"

#include <QElapsedTimer>

namespace evensides::solve {
namespace {

bool sharesStrengthRange(const Problem& problem) {
    const auto range = [](const TeamLimits& team) { return std::pair(team.leastStrength, team.mostStrength); };
    return problem.hasStrengthLimits() &&
           std::ranges::count(problem.teams, range(problem.teams.front()), range) == problem.teamCount();
}

} // namespace

LegalTeams findLegalTeams(const Problem& problem, std::uint64_t seed, int rounds, const StopSignal& stop) {
    if (isPlainlyImpossible(problem))
        return {Status::Infeasible};
    Random random(seed);
    Evaluator state(problem, deal(problem, random));
    LegalTeams found;
    double work = 1e6 + 4e4 * problem.unitCount();
    for (int round = 0; round < rounds && (round == 0 || !stop.raised()); ++round, work = std::min(12 * work, 4e9)) {
        if (repair(state, work, random, stop))
            return {Status::Feasible, state.assignment(), found.milpSeconds};

        if (round > 0 && sharesStrengthRange(problem)) {
            if (Assignment level = levelTotals(problem, work, random, stop); !level.empty())
                state = Evaluator(problem, std::move(level));
            if (state.isLegal())
                return {Status::Feasible, state.assignment(), found.milpSeconds};
        }

        QElapsedTimer timer;
        timer.start();
        const auto model = AssignmentModel::ofRules(problem);
        const MilpResult result =
            model ? solveMilp(model->model(), std::min(4 * work, 1e8 + work / 2), stop) : MilpResult{};
        found.milpSeconds += static_cast<double>(timer.nsecsElapsed()) * 1e-9;
        if (result.status == Status::Infeasible)
            return {Status::Infeasible, {}, found.milpSeconds};
        // GLPK's tolerances are wider than ours, so its answer is checked, and repaired if it is just outside.
        if (result.status != Status::Unknown)
            state = Evaluator(problem, model->assignmentOf(result.values));
        if (state.isLegal())
            return {Status::Feasible, state.assignment(), found.milpSeconds};
    }
    return found;
}

} // namespace evensides::solve
