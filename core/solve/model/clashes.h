#pragma once

#include "core/solve/model/exchange.h"

namespace evensides::solve {

/// Counts the players who cannot make their team's time, as units come and go.
class Clashes {
public:
    explicit Clashes(const Problem& problem)
        : m_problem(&problem), m_misses(problem.teams.size() * problem.timeCount) {}

    /// `sign` is 1 for a unit that joins the team, and -1 for one that leaves.
    void book(UnitIndex unit, TeamIndex team, int sign);
    int on(TeamIndex team) const { return m_problem->clashesOf(team, missesOf(team)); }
    /// How many more there would be after it. `room` is overwritten.
    int change(const Exchange& exchange, std::vector<int>& room) const;

private:
    std::span<const int> missesOf(TeamIndex team) const {
        const std::size_t times = m_problem->timeCount;
        return {m_misses.data() + team * times, times};
    }

    const Problem* m_problem;
    /// Per team and time.
    std::vector<int> m_misses;
};

} // namespace evensides::solve
