#include "core/jobs/divisions.h"
#include "core/pipeline/form_teams.h"
#include "core/season/bench.h"
#include "core/season/history.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/yardsticks/snake.h"

namespace evensides {

std::optional<double> priceLineup(const Project& project, const Profile& profile, const Lineup& lineup) {
    Project formed = project;
    formed.lineup = lineup;
    const QList<DivisionPart> parts = partsAsPlanned(beforeTheseTeams(formed), profile);
    // No division sees a rule that reaches across two.
    if (parts.size() > 1 && !assess(project, profile, lineup).isLegal())
        return {};
    double price = 0;
    for (const DivisionPart& division : parts) {
        const DivisionPart part = withoutBench(division);
        Project locked = part.project;
        if (parts.size() == 1)
            locked.lineup = project.lineup;
        const solve::Problem problem = solve::buildProblem(locked, part.profile);
        const solve::Evaluator state(problem, solve::toAssignment(problem, part.project.lineup, part.profile));
        if (!state.isLegal())
            return {};
        price += state.objective();
    }
    return price;
}

Lineup snakeDraft(const Project& project, const Profile& profile) {
    Lineup whole{.teams = project.lineup.teams, .benched = benchOf(project)};
    for (const DivisionPart& division : partsAsPlaced(project, profile)) {
        const DivisionPart part = withoutBench(division);
        const Lineup drafted =
            part.teams.isEmpty() ? Lineup() : snakeDraft(part.profile, static_cast<int>(part.teams.size()));
        for (auto place = drafted.places.cbegin(); place != drafted.places.cend(); ++place)
            whole.places.insert(place.key(), part.teams[place->value]);
    }
    return whole;
}

Lineup snakeDraft(const Profile& profile, int teamCount) {
    return solve::draftInSnakeOrder(profile,
                                    QList<SizeRange>(teamCount, {0, static_cast<int>(profile.players.size())}));
}

} // namespace evensides
