#pragma once

#include "core/solve/milp/linear_model.h"

#include <optional>

namespace evensides::solve {

/// The paper's model: a variable for each player and team.
class AssignmentModel {
public:
    /// The hard rules alone. Units that no rule tells apart share a counting variable, and of teams that are alike only
    /// the first are open to the first units, which spares GLPK their permutations. Empty if it would be too large.
    static std::optional<AssignmentModel> ofRules(const Problem& problem);
    /// Rules and objective, without the costs of moving and of repeated pairs. Empty if it would be too large.
    static std::optional<AssignmentModel> ofObjective(const Problem& problem);

    const LinearModel& model() const { return m_model; }
    Assignment assignmentOf(const std::vector<double>& values) const;

private:
    /// Units that are interchangeable.
    using Kind = std::vector<UnitIndex>;

    AssignmentModel(const Problem& problem, std::vector<Kind> kinds);
    VariableIndex variable(std::size_t kind, TeamIndex team) const {
        return static_cast<int>(kind) * m_problem->teamCount() + team;
    }
    template <class Factor>
    LinearModel::Terms sumOver(TeamIndex team, const Factor& factorOf) const;
    void addTallies(bool hard);
    void forbidOne(TeamIndex team, LinearModel::Terms count);
    /// For a cost that is not convex.
    void priceEachCount(const Tally& tally, TeamIndex team, LinearModel::Terms count);
    void addWishesAndTimes();
    void addMoveLimit();
    void breakSymmetry();
    void addImbalance();
    void addBonds();

    const Problem* m_problem;
    std::vector<Kind> m_kinds;
    LinearModel m_model;
};

} // namespace evensides::solve
