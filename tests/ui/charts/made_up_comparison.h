#pragma once

#include "tests/core/compare/comparing.h"

namespace evensides::test {

/// Alpha at 0, 0.25, 0.5 and 0.75 for six players rated 10 to 60, without the solver. The first two runs have the same
/// teams, with averages of 33.3 and 36.7; the third has 20 and 50; the last is unfinished. The present teams have 30
/// and 40.
inline Comparison madeUpComparison() {
    Project project = projectWithRatings({{10}, {20}, {30}, {40}, {50}, {60}}, 2);
    project.lineup = lineupOf(project, {{1, 3, 5}, {2, 4, 6}});
    const Lineup even = lineupOf(project, {{1, 4, 5}, {2, 3, 6}});
    const Lineup lopsided = lineupOf(project, {{1, 2, 3}, {4, 5, 6}});
    return comparedByHand(project, {.values = {0, 0.25, 0.5, 0.75}}, {even, even, lopsided});
}

} // namespace evensides::test
