#pragma once

#include "core/solve/search/turns.h"

namespace evensides::solve {

enum class GeneticKind {
    /// Selection, crossover and mutation, with a fixed penalty for broken rules.
    Plain,
    /// Every child also descends by swaps, and the penalty follows the share of the population that is legal.
    Adaptive
};

/// The paper's rivals, on the same objective and with the same work as `search`. The legal start is one member of the
/// first generation, so there is always a result.
void evolve(const Evaluator& start, GeneticKind kind, const SearchPlan& plan, const StopSignal& stop, Incumbent& best);

} // namespace evensides::solve
