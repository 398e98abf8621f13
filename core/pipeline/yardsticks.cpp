#include "core/pipeline/form_teams.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/yardsticks/snake.h"

namespace evensides {

std::optional<double> priceLineup(const Project& project, const Profile& profile, const Lineup& lineup) {
    const solve::Problem problem = solve::buildProblem(project, profile);
    const solve::Evaluator state(problem, solve::toAssignment(problem, lineup, profile));
    return state.isLegal() ? std::optional(state.objective()) : std::nullopt;
}

Lineup snakeDraft(const Profile& profile, int teamCount) {
    return solve::draftInSnakeOrder(profile,
                                    QList<SizeRange>(teamCount, {0, static_cast<int>(profile.players.size())}));
}

} // namespace evensides
