#pragma once

#include "core/roster/lineup.h"
#include "core/solve/model/evaluator.h"
#include "core/support/random.h"
#include "core/support/stop_signal.h"

namespace evensides::solve {

/// Whether counting alone shows that the rules cannot be met.
bool isPlainlyImpossible(const Problem& problem);

/// Deals the units out, each to its home if it has one. Sizes and allowed teams are met where that is easy.
Assignment deal(const Problem& problem, Random& random);

/// Swaps players of teams that break a rule until none does, for up to `work`. Says whether it got there.
bool repair(Evaluator& state, double work, Random& random, const StopSignal& stop);

/// Meets every rule but the strength ranges, then makes the teams' totals as equal as the search can in `work`. That
/// hits a narrow range for all teams far sooner than random swaps do. Empty if the other rules were not met.
Assignment levelTotals(const Problem& problem, double work, Random& random, const StopSignal& stop);

struct LegalTeams {
    /// Feasible, infeasible or unknown.
    Status status = Status::Unknown;
    Assignment assignment;
    double milpSeconds = 0;
};

/// Counting, dealing, repair and GLPK in turn, the last two with more patience each round. Gives up after `rounds`.
LegalTeams findLegalTeams(const Problem& problem, std::uint64_t seed, int rounds, const StopSignal& stop);

} // namespace evensides::solve
