#pragma once

#include "core/roster/lineup.h"
#include "core/solve/milp/linear_model.h"
#include "core/support/stop_signal.h"

#include <QByteArray>

namespace evensides::solve {

struct MilpResult {
    /// `Unknown` also after an error inside GLPK.
    Status status = Status::Unknown;
    /// One per variable, if the status is optimal or feasible.
    std::vector<double> values;
    double objective = infinity;
    double bound = -infinity;
};

/// Solves within about `work` (as the search counts it, so that runs repeat). GLPK prints nothing, cannot abort the
/// program, and has freed everything when this returns. Safe on several threads at once.
MilpResult solveMilp(const LinearModel& model, double work, const StopSignal& stop);

/// The model in CPLEX LP format; empty if it could not be written.
QByteArray toLpFormat(const LinearModel& model);

} // namespace evensides::solve
