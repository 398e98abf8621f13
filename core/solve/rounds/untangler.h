#pragma once

#include "core/solve/rounds/plan_state.h"
#include "core/support/random.h"

namespace evensides::solve {

/// A tabu search on the repeats alone, within the rules. Each step makes the best swap of a player who has a repeat,
/// other than one made lately. That finds plans in which nearly every pair must meet, where annealing freezes too soon.
class Untangler {
public:
    /// Keeps a reference to the state, which nothing else may change meanwhile.
    explicit Untangler(PlanState& state);

    /// Returns the work done.
    double step(Random& random);

private:
    struct Swap {
        int round = -1;
        UnitIndex first = 0;
        UnitIndex second = 0;
        int change = std::numeric_limits<int>::max();
        /// How many are as good.
        int ties = 0;
    };

    void considerSwapsOf(int round, UnitIndex unit, Random& random, Swap& best);
    void make(const Swap& swap, Random& random);
    void shake(Random& random);
    Exchange exchangeOf(const Swap& swap) const;
    /// Keeps the loads of all rounds current when the weight of a pair changes.
    void bookPair(int first, int second, int weight);
    /// The same for one round, when a player joins a team (1) or leaves it (-1).
    void bookSeat(int round, int number, TeamIndex team, int sign);

    int& load(int round, int number, TeamIndex team) { return m_loads[(round * m_players + number) * m_teams + team]; }
    std::int64_t& tabuUntil(int round, int first, int second);

    PlanState& m_state;
    std::size_t m_players;
    std::size_t m_teams;
    /// By round and unit, the number of a player who moves alone; negative for the others.
    std::vector<std::vector<int>> m_singles;
    /// By round and number; `nowhere` on the bench.
    std::vector<std::vector<TeamIndex>> m_teamOf;
    /// By round, number and team: the weight of all the player's meetings with those on that team.
    std::vector<int> m_loads;
    std::vector<std::int64_t> m_tabuUntil;
    std::int64_t m_step = 0;
    std::int64_t m_lastGain = 0;
    std::int64_t m_fewest;
    double m_work = 0;
};

} // namespace evensides::solve
