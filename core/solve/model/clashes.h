#pragma once

#include "core/solve/model/exchange.h"

namespace evensides::solve {

/// Counts the players who cannot make their team's time, as units come and go.
class Clashes {
public:
    explicit Clashes(const Problem& problem)
        : m_problem(&problem), m_misses(problem.teams.size() * problem.timeCount), m_first(problem.timeCount),
          m_second(problem.timeCount) {}

    /// `sign` is 1 for a unit that joins the team, and -1 for one that leaves.
    void book(UnitIndex unit, TeamIndex team, int sign);
    int on(TeamIndex team) const { return m_problem->clashesOf(team, missesOf(team)); }
    /// How many more there would be after it.
    int change(const Exchange& exchange) const;

private:
    std::span<const int> missesOf(TeamIndex team) const {
        return {m_misses.data() + team * m_first.size(), m_first.size()};
    }

    const Problem* m_problem;
    /// Per team and time.
    std::vector<int> m_misses;
    mutable std::vector<int> m_first;
    mutable std::vector<int> m_second;
};

} // namespace evensides::solve
