#pragma once

#include "core/solve/model/evaluator.h"
#include "core/support/random.h"

/// Random proposals. Each fills in the exchange and says whether it found one; none of them prices or applies it.
namespace evensides::solve {

/// Any team but this one. There must be two.
inline TeamIndex otherTeam(const Problem& problem, TeamIndex team, Random& random) {
    const TeamIndex other = random.below(problem.teamCount() - 1);
    return other < team ? other : other + 1;
}

/// The unit goes to the team, alone where the sizes allow it, or else against as many players.
bool proposeSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange);

/// The same with one more unit from each side, which steps over a count that is forbidden.
bool proposePairSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange);

/// The unit takes some or all of its friends on the team along, against other such groups.
bool proposeGroupSwap(const Evaluator& state, UnitIndex unit, TeamIndex to, Random& random, Exchange& exchange);

/// Where the unit has reason to go: a friend's team, its home, or one that it wishes for or is allowed on. Otherwise
/// any other team.
TeamIndex temptingTeam(const Evaluator& state, UnitIndex index, Random& random);

/// Adds the unit and everyone on its team that requests connect it with, following each request with the chance
/// `loyalty`. Returns the number of players added, or 0, adding nobody, if there are more than `mostPlayers`.
int addFriendGroup(const Evaluator& state, UnitIndex unit, int mostPlayers, double loyalty, Random& random,
                   UnitList& list);

/// A `loyalty` for one proposal.
double randomLoyalty(Random& random);

/// Completes an exchange in which the first team gives so many players too many, with groups of friends.
bool addReturningGroups(const Evaluator& state, int surplus, double loyalty, Random& random, Exchange& exchange);

/// What it would cost in requests if only these units of one team went to another, or `nowhere`. Quicker and rougher
/// than the evaluator's price, and safe for threads. The problem must have requests.
double requestCost(const Evaluator& state, const UnitList& units, TeamIndex to);

} // namespace evensides::solve
