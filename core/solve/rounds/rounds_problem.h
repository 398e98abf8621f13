#pragma once

#include "core/solve/model/meetings.h"
#include "core/solve/model/problem.h"

namespace evensides::solve {

/// One round of a plan.
struct RoundProblem {
    /// Without costs for earlier pairs, which the plan prices itself.
    Problem problem;
    /// For each of the problem's players, their number among everyone. It differs where some sit out.
    std::vector<int> numbers;
    /// Legal.
    Assignment start;
};

/// Several rounds of the same people. The objective is that of every round, in multiples of its `softUnit`, plus
/// `repeatCost` for each meeting of two players times the weight of all their meetings before it.
struct RoundsProblem {
    std::vector<RoundProblem> rounds;
    /// Of everyone, before the first round.
    Meetings earlier;
    double repeatCost = 1;
};

/// An assignment for each round.
using Plan = std::vector<Assignment>;

} // namespace evensides::solve
