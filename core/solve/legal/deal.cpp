#include "core/solve/legal/legal_teams.h"

#include <numeric>
#include <set>

namespace evensides::solve {

Assignment deal(const Problem& problem, Random& random) {
    // The least free units go first. Dealing the members of a tally in a row spreads them.
    std::vector<UnitIndex> order(problem.units.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    std::ranges::stable_sort(order, {}, [&](UnitIndex index) {
        const Unit& unit = problem.units[index];
        return std::tuple<bool, bool, bool, int, const std::vector<TallyShare>&>(
            !unit.isFixed(), unit.homes.empty(), !unit.restricted, -unit.size, unit.tallies);
    });

    // Teams wait in line: the emptiest first, and among those the one that has waited longest.
    using Ticket = std::tuple<int, int, TeamIndex>;
    std::vector<Ticket> tickets;
    tickets.reserve(problem.teams.size());
    for (TeamIndex team = 0; team < problem.teamCount(); ++team)
        tickets.emplace_back(-problem.teams[team].size.maximum, 0, team);
    std::set<Ticket> line(tickets.begin(), tickets.end());

    Assignment assignment(problem.units.size(), nowhere);
    int turn = 0;
    for (const UnitIndex index : order) {
        const Unit& unit = problem.units[index];
        TeamIndex team = std::get<2>(*line.begin());
        if (!unit.homes.empty() && unit.mayJoin(unit.homes.front()))
            team = unit.homes.front();
        else if (!unit.allowed.empty())
            team = std::ranges::min(unit.allowed, {}, [&](TeamIndex allowed) { return tickets[allowed]; });
        assignment[index] = team;
        line.erase(tickets[team]);
        tickets[team] = {std::get<0>(tickets[team]) + unit.size, ++turn, team};
        line.insert(tickets[team]);
    }
    return assignment;
}

} // namespace evensides::solve
