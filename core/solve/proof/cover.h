#pragma once

#include "core/solve/proof/team_pool.h"

namespace evensides::solve {

/// The outcome of choosing teams from a pool so that every unit is in one (set partitioning).
struct Cover {
    /// The best that was found below the cutoff, or about at it; may be empty.
    Assignment assignment;
    /// Its objective, for the evaluator to confirm.
    double claimed = infinity;
    /// There is nothing better in the pool.
    bool complete = false;
    /// No cover below the cutoff has a lower objective.
    double bound = 0;
};

/// By depth-first search, which prices the highest and lowest deviation exactly.
Cover coverBySearch(const Problem& problem, const TeamPool& pool, double cutoff, double work, const StopSignal& stop);

/// By GLPK, whose LP bound sees what the teams that are still missing must cost.
Cover coverByMilp(const Problem& problem, const TeamPool& pool, double cutoff, double work, const StopSignal& stop);

} // namespace evensides::solve
