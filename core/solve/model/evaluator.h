#pragma once

#include "core/solve/model/clashes.h"
#include "core/solve/model/exchange.h"
#include "core/solve/model/imbalance.h"

namespace evensides::solve {

/// What pricing writes to. Threads that price against one evaluator at once need one each.
class Scratch {
public:
    explicit Scratch(const Problem& problem);

private:
    friend class Evaluator;

    /// Changes to a few of many counters.
    struct Pending {
        std::vector<int> amounts;
        std::vector<int> touched;
        void add(int index, int amount);
    };
    /// The parts of the last `countChange` that `apply` books.
    struct Counted {
        Violation onFirst = 0;
        Violation onSecond = 0;
        int away = 0;
    };

    Pending m_tallyFlow;
    Pending m_grantChange;
    Counted m_counted;
    std::vector<double> m_flow;
    std::vector<char> m_moving;
    std::vector<int> m_misses;
};

/// An assignment with its price, kept current move by move. The search, the advice on screen and the check of GLPK's
/// answers all use it. Units may be `nowhere`. The problem must outlive it; one thread at a time, unless each
/// only prices, with a `Scratch` of its own.
class Evaluator {
public:
    Evaluator(const Problem& problem, Assignment assignment);

    const Problem& problem() const { return *m_problem; }
    const Assignment& assignment() const { return m_teamOf; }
    TeamIndex teamOf(UnitIndex unit) const { return m_teamOf[unit]; }
    const std::vector<UnitIndex>& members(TeamIndex team) const { return m_teams[team].members; }
    int sizeOf(TeamIndex team) const { return m_teams[team].size; }
    int countOf(int tally, TeamIndex team) const { return m_counts[team * m_problem->tallies.size() + tally]; }
    int grantsOf(int asker) const { return m_granted[asker]; }
    /// The players who are not at home.
    int away() const { return m_away; }
    const Imbalance& imbalance() const { return m_imbalance; }

    double objective() const { return m_imbalance.value(Measure::Exact) + m_softCost; }
    double softCost() const { return m_softCost; }
    Violation violation() const { return m_violation; }
    Violation violationOf(TeamIndex team) const { return m_teams[team].violation; }
    bool isLegal() const { return m_violation == 0; }

    /// An exchange is priced in three parts, cheapest first, so that a search can give up early.
    struct CountChange {
        Violation violation = 0;
        double cost = 0;
    };
    /// Hard rules, and the soft costs of tallies, wishes, times and leaving home.
    CountChange countChange(const Exchange& exchange, Scratch& scratch) const;
    double bondChange(const Exchange& exchange, Scratch& scratch) const;
    double imbalanceChange(const Exchange& exchange, Measure measure, Scratch& scratch) const;
    CountChange countChange(const Exchange& exchange) const { return countChange(exchange, m_scratch); }
    double bondChange(const Exchange& exchange) const { return bondChange(exchange, m_scratch); }
    double imbalanceChange(const Exchange& exchange, Measure measure) const {
        return imbalanceChange(exchange, measure, m_scratch);
    }
    /// All three.
    CountChange change(const Exchange& exchange) const;

    void apply(const Exchange& exchange);

private:
    struct TeamState {
        std::vector<UnitIndex> members;
        int size = 0;
        double strength = 0;
        Violation violation = 0;
        /// The part of it that is due to size and strength.
        Violation offLimits = 0;
    };

    void countTeams();
    void countBonds();
    std::span<const double> flowOf(const Exchange& exchange, Scratch& scratch) const;
    template <class OnGrants>
    double priceBonds(const Exchange& exchange, Scratch& scratch, const OnGrants& onGrants) const;
    void checkPrediction(double predicted);
    void relocate(UnitIndex index, TeamIndex team);
    int& count(int tally, TeamIndex team) { return m_counts[team * m_problem->tallies.size() + tally]; }

    const Problem* m_problem;
    Assignment m_teamOf;
    Imbalance m_imbalance;
    Clashes m_clashes;
    std::vector<TeamState> m_teams;
    /// Each unit's position among its team's members.
    std::vector<int> m_slots;
    std::vector<int> m_counts;
    /// Per asker, the requests that are granted.
    std::vector<int> m_granted;
    double m_softCost = 0;
    Violation m_violation = 0;
    int m_away = 0;
    int m_unchecked = 0;
    mutable Scratch m_scratch;
};

} // namespace evensides::solve
