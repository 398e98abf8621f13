#include "core/solve/model/lineups.h"

#include <algorithm>

namespace evensides::solve {

Lineup toLineup(const Problem& problem, const Assignment& assignment, const Profile& profile, const Lineup& earlier) {
    Lineup lineup{.teams = earlier.teams, .benched = earlier.benched};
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

Assignment toAssignment(const Problem& problem, const Lineup& lineup, const Profile& profile) {
    Assignment assignment;
    for (const Unit& unit : problem.units) {
        const auto team = lineup.teamOf(profile.players[unit.players.front()]);
        const bool whole =
            std::ranges::all_of(unit.players, [&](int row) { return lineup.teamOf(profile.players[row]) == team; });
        assignment.push_back(team && whole && team->value < problem.teamCount() ? team->value : nowhere);
    }
    return assignment;
}

} // namespace evensides::solve
