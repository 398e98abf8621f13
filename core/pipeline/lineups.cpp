#include "core/pipeline/lineups.h"

#include "core/pipeline/form_teams.h"
#include "core/solve/milp/assignment_model.h"
#include "core/solve/milp/glpk_solver.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/objective.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace evensides {

Lineup toLineup(const solve::Problem& problem, const solve::Assignment& assignment, const Profile& profile,
                const Lineup& earlier) {
    Lineup lineup{.teams = earlier.teams};
    lineup.teams.resize(problem.teamCount());
    for (const PlayerId player : earlier.locked) {
        if (const auto team = earlier.teamOf(player); team && team->value < problem.teamCount()) {
            lineup.locked.insert(player);
            lineup.places.insert(player, *team);
        }
    }
    for (int row = 0; row < problem.playerCount(); ++row)
        lineup.places.insert(profile.players[row], TeamId{assignment[problem.unitOfPlayer[row]]});
    return lineup;
}

solve::Assignment toAssignment(const solve::Problem& problem, const Lineup& lineup, const Profile& profile) {
    solve::Assignment assignment;
    for (const solve::Unit& unit : problem.units) {
        const auto team = lineup.teamOf(profile.players[unit.players.front()]);
        const bool whole =
            std::ranges::all_of(unit.players, [&](int row) { return lineup.teamOf(profile.players[row]) == team; });
        assignment.push_back(team && whole && team->value < problem.teamCount() ? team->value : solve::nowhere);
    }
    return assignment;
}

std::optional<double> priceLineup(const Project& project, const Profile& profile, const Lineup& lineup) {
    const solve::Problem problem = solve::buildProblem(project, profile);
    const solve::Evaluator state(problem, toAssignment(problem, lineup, profile));
    return state.isLegal() ? std::optional(state.objective()) : std::nullopt;
}

QByteArray exportLpModel(const Project& project, const Profile& profile) {
    checkSettings(project);
    const solve::Problem problem = solve::buildProblem(project, profile);
    const auto model = solve::AssignmentModel::ofObjective(problem);
    if (!model)
        throw InputError(Text::tr("The model of so many players and teams is too large to export."));
    QByteArray text = solve::toLpFormat(model->model());
    if (text.isEmpty())
        throw WriteError(Text::tr("The model could not be written, because the temporary folder is full or missing."));
    return text;
}

} // namespace evensides
