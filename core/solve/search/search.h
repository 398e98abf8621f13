#pragma once

#include "core/solve/search/principal_axes.h"
#include "core/solve/search/schedule.h"
#include "core/solve/search/turns.h"

namespace evensides::solve {

/// Anneals from a legal start and offers the best that it meets to the incumbent.
void search(const Evaluator& start, const PrincipalAxes& axes, Temper temper, const SearchPlan& plan,
            const StopSignal& stop, Incumbent& best);

} // namespace evensides::solve
