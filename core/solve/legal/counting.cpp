#include "core/solve/legal/legal_teams.h"

namespace evensides::solve {
namespace {

bool totalsDoNotFit(const Problem& problem) {
    for (const Tally& tally : problem.tallies) {
        const std::int64_t teams = problem.teamCount();
        if (tally.neverOne && tally.population == 1)
            return true;
        if (tally.hard && (tally.minimum * teams > tally.population || tally.maximum * teams < tally.population))
            return true;
    }
    double strength = 0;
    for (const Unit& unit : problem.units)
        strength += unit.strength;
    double least = 0;
    double most = 0;
    for (const TeamLimits& team : problem.teams) {
        if (team.leastStrength > team.mostStrength)
            return true;
        least += team.leastStrength;
        most += team.mostStrength;
    }
    const double tolerance = 1e-7 * problem.teamCount();
    return strength < least - tolerance || strength > most + tolerance;
}

/// A unit that fits no team, or a team that the units fixed to it overfill.
bool unitsDoNotFit(const Problem& problem) {
    const int largest =
        std::ranges::max(problem.teams, {}, [](const TeamLimits& team) { return team.size.maximum; }).size.maximum;
    Assignment fixed(problem.units.size(), nowhere);
    for (UnitIndex index = 0; index < problem.unitCount(); ++index) {
        const Unit& unit = problem.units[index];
        const auto overfills = [&](TallyShare share) {
            return problem.tallies[share.tally].hard && share.count > problem.tallies[share.tally].maximum;
        };
        if (unit.size > largest || (unit.restricted && unit.allowed.empty()) ||
            std::ranges::any_of(unit.tallies, overfills))
            return true;
        if (unit.isFixed())
            fixed[index] = unit.allowed.front();
    }
    const Evaluator state(problem, fixed);
    for (TeamIndex team = 0; team < problem.teamCount(); ++team) {
        if (state.sizeOf(team) > problem.teams[team].size.maximum)
            return true;
        for (int tally = 0; tally < std::ssize(problem.tallies); ++tally) {
            if (problem.tallies[tally].hard && state.countOf(tally, team) > problem.tallies[tally].maximum)
                return true;
        }
    }
    return false;
}

} // namespace

bool isPlainlyImpossible(const Problem& problem) {
    return problem.mostAway < 0 || totalsDoNotFit(problem) || unitsDoNotFit(problem);
}

} // namespace evensides::solve
