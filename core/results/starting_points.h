#pragma once

#include "core/results/beliefs.h"
#include "core/results/timeline.h"
#include "core/roster/project.h"

namespace evensides::results {

/// What is believed before the first game, of the roster and of everyone else in the results.
struct StartingPoints {
    QHash<PlayerId, int> positions;
    std::vector<Normal> priors;
    /// A strength of s is `average + unit * s` on the common scale.
    double average = 0;
    double unit = 1;
    Scale scale;
};

StartingPoints startingPoints(const Roster& roster, const Settings& settings, const std::vector<Result>& results);

} // namespace evensides::results
