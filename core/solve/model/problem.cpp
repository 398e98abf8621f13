#include "core/solve/model/problem.h"

#include "core/metrics/bands.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace evensides::solve {

bool Unit::mayJoin(TeamIndex team) const {
    return !restricted || std::ranges::binary_search(allowed, team);
}

int Problem::awayCount(UnitIndex unit, TeamIndex team) const {
    const std::vector<TeamIndex>& homes = units[unit].homes;
    return static_cast<int>(std::ssize(homes) - std::ranges::count(homes, team));
}

std::vector<int> Problem::plannedSizes() const {
    QList<SizeRange> sizes;
    for (const TeamLimits& team : teams)
        sizes.append(team.size);
    return fullestFirst(sizes, playerCount());
}

Violation Problem::limitViolation(TeamIndex team, int size, double strength) const {
    // Half of what `assess` forgives, so that rounding never makes the two disagree.
    constexpr double tolerance = 5e-8;
    constexpr double farOff = 1e6;
    const TeamLimits& limits = teams[team];
    Violation violation =
        onePlayerOff * (std::max(0, limits.size.minimum - size) + std::max(0, size - limits.size.maximum));
    const double excess = std::max(limits.leastStrength - strength, strength - limits.mostStrength);
    if (excess > tolerance)
        violation += static_cast<Violation>(std::ceil(std::min(excess / strengthStep, farOff) * onePlayerOff / 16));
    return violation;
}

int Problem::clashesOf(TeamIndex team, std::span<const int> misses) const {
    if (timeChoices == 0)
        return 0;
    return teams[team].time >= 0 ? misses[teams[team].time] : std::ranges::min(misses.first(timeChoices));
}

bool Problem::hasBonds() const {
    return std::ranges::any_of(units, [](const Unit& unit) { return !unit.bonds.empty(); });
}

bool Problem::hasStrengthLimits() const {
    return std::ranges::any_of(
        teams, [](const TeamLimits& team) { return team.leastStrength > -infinity || team.mostStrength < infinity; });
}

void Problem::addTally(const std::vector<int>& players, Tally tally) {
    tally.population = static_cast<int>(players.size());
    const bool neverBinds =
        tally.minimum <= 0 && tally.maximum >= tally.population && !tally.neverOne && tally.gatherCost == 0;
    if (neverBinds && (tally.pairCost == 0 || tally.population < 2))
        return;
    constexpr std::size_t mostCounters = std::size_t{1} << 26U;
    if ((tallies.size() + 1) * teams.size() > mostCounters)
        throw InputError(Text::tr("There are too many groups to keep apart or spread for this number of teams."));

    const int index = static_cast<int>(tallies.size());
    tallies.push_back(tally);
    for (const int player : players) {
        std::vector<TallyShare>& shares = units[unitOfPlayer[player]].tallies;
        if (shares.empty() || shares.back().tally != index)
            shares.push_back({index, 0});
        ++shares.back().count;
    }
}

void Problem::addBond(int firstPlayer, int secondPlayer, Bond bond) {
    const UnitIndex first = unitOfPlayer[firstPlayer];
    const UnitIndex second = unitOfPlayer[secondPlayer];
    if (first == second) {
        fixedCost += std::max(0.0, -bond.pull);
        return;
    }
    bond.other = second;
    units[first].bonds.push_back(bond);
    bond.other = first;
    units[second].bonds.push_back(bond);
}

std::vector<std::vector<TeamIndex>> Problem::teamClasses() const {
    // A team is known by its targets, its limits and the units that name it.
    std::vector<std::vector<double>> marks = targets;
    for (TeamIndex team = 0; team < teamCount(); ++team) {
        const auto& [size, leastStrength, mostStrength, time] = teams[team];
        marks[team].insert(marks[team].end(),
                           {1.0 * size.minimum, 1.0 * size.maximum, leastStrength, mostStrength, 1.0 * time});
    }
    for (UnitIndex unit = 0; unit < unitCount(); ++unit) {
        for (const TeamIndex team : units[unit].allowed)
            marks[team].push_back(unit);
        for (const TeamIndex team : units[unit].homes)
            marks[team].push_back(-1 - unit);
        for (const TeamIndex team : units[unit].wished)
            marks[team].insert(marks[team].end(), {unit + 0.5, units[unit].teamCosts[team]});
    }
    std::map<std::vector<double>, std::size_t> known;
    std::vector<std::vector<TeamIndex>> classes;
    for (TeamIndex team = 0; team < teamCount(); ++team) {
        const auto [entry, isNew] = known.try_emplace(marks[team], classes.size());
        if (isNew)
            classes.emplace_back();
        classes[entry->second].push_back(team);
    }
    return classes;
}

} // namespace evensides::solve
