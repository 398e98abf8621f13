#pragma once

#include "core/solve/model/problem.h"
#include "core/support/stop_signal.h"

#include <optional>

namespace evensides::solve {

/// One bit per unit, so pools exist for small rosters only.
using UnitSet = std::uint64_t;
constexpr int mostPoolUnits = 64;

/// Whole legal teams to choose from.
struct TeamPool {
    struct Candidate {
        UnitSet units = 0;
        /// Which of `classes` it would be one of.
        int teamClass = 0;
        /// Its players who are not at home there.
        int away = 0;
        /// Its share of the soft costs; a bond is shared between its two ends.
        double softCost = 0;
        /// No assignment with this team has a lower objective.
        double floor = 0;
        std::vector<double> deviations;
    };

    std::vector<std::vector<TeamIndex>> classes;
    std::vector<Candidate> candidates;

    /// The candidates must cover every unit once, with as many of each class as it has teams.
    Assignment assignmentOf(const std::vector<int>& chosen, int unitCount) const;
};

/// Every team that can be part of an assignment with an objective below `cutoff`. Empty if listing them would take
/// more than `work`, which is reduced by what was spent.
std::optional<TeamPool> poolTeams(const Problem& problem, double cutoff, double& work, const StopSignal& stop);

} // namespace evensides::solve
