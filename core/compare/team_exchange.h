#pragma once

#include "core/compare/comparison.h"
#include "core/jobs/divisions.h"
#include "core/solve/search/refine.h"

#include <map>

namespace evensides {

/// A pool of all the teams that a comparison has met. Each run holds those that cost least under its own objective, so
/// two runs differ only where their objectives disagree. Internal to the core.
class TeamExchange {
public:
    explicit TeamExchange(Comparison& comparison) : m_comparison(comparison) {}

    /// Lets a finished run take from the pool, unless it is a yardstick or its rules conflict.
    void join(int run);
    void offer(const Lineup& lineup);
    /// Every run that has no proof searches near its teams, and offers what it finds. A cold search is not repeated on
    /// the same teams. Says whether any run searched.
    bool refine(solve::Warmth warmth, int threads, const StopSignal& stop);

private:
    /// A run's teams in one division, which it takes and refines on their own.
    struct Holding {
        DivisionPart part;
        solve::Problem problem;
        solve::Assignment held;
        double price = solve::infinity;
        /// What its last cold search ended on.
        solve::Assignment polished;
    };
    struct Member {
        Project project;
        std::vector<Holding> divisions;
        /// How many of the pool's teams it has priced.
        qsizetype priced = 0;
    };

    void takeBest(Member& member, FormResult& result) const;

    Comparison& m_comparison;
    /// Each with the position of its division.
    QList<std::pair<qsizetype, Lineup>> m_pool;
    /// By run.
    std::map<int, Member> m_members;
    std::uint64_t m_rounds = 0;
};

} // namespace evensides
