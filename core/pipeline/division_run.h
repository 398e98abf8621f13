#pragma once

#include "core/jobs/divisions.h"
#include "core/pipeline/form_teams.h"
#include "core/solve/model/hard_rules.h"
#include "core/solve/solver.h"

/// Internal to the core.
namespace evensides::pipeline {

/// Forms the teams of one division, or of a whole project that has none.
class DivisionRun {
public:
    /// The share that is done, whether GLPK's stage has begun, and new teams to show, if any.
    using Watcher = std::function<void(double, bool, const std::optional<Lineup>&)>;

    /// `seen` are this division's parts of the request's lineups; `effort` is its share of the default work.
    DivisionRun(const FormRequest& request, DivisionPart part, QList<Lineup> seen, double effort);

    const DivisionPart& part() const { return m_part; }
    /// The best teams until now; at first the project's own.
    const Lineup& lineup() const { return m_lineup; }
    const Verdict& verdict() const { return m_verdict; }
    bool foundNoAlternative() const { return m_noAlternative; }
    double milpSeconds() const { return m_milpSeconds; }
    /// Of its players who had a team, those who have another now.
    int moveCount() const;

    void limitMoves(std::optional<int> most);
    /// The fewest moves, from `least` up, with which legal teams were found; empty if there were none.
    std::optional<int> findFewestMoves(int least, const StopSignal& stop);

    /// A short search, so that there are teams to see and to keep. Says whether legal teams were found.
    bool findFirstTeams(const StopSignal& stop);
    /// The rules conflict whatever the strengths are.
    bool isHopeless() const { return m_hopeless; }
    void form(const StopSignal& stop, const Watcher& watcher);
    /// After `form`, with a profile that has the network's part too: see `solve::breakTies`.
    void breakTies(const Profile& whole);

    /// After `form` found that the rules conflict. Says whether each member was shown to be needed.
    bool explainConflict(QList<ConflictItem>& items, const StopSignal& stop) const;

private:
    solve::RuleSet rules() const;
    solve::Problem buildProblem() const;
    solve::SolverOptions optionsFor(const solve::Problem& problem) const;
    solve::Assignment startFor(const solve::Problem& problem) const;
    Lineup lineupOf(const solve::Problem& problem, const solve::Assignment& assignment) const;
    void search(const solve::Problem& problem, const StopSignal& stop, const Watcher& watcher);
    void keepCurrentUnlessAsFair(const solve::Problem& problem, solve::Solution& solution);
    void draft(const solve::Problem& problem);
    QList<ConflictItem> itemsOfRules() const;

    const FormRequest& m_request;
    const Settings& m_settings;
    DivisionPart m_part;
    QList<Lineup> m_seen;
    double m_effort;
    Goal m_goal;
    std::optional<Demands::MoveLimit> m_moveLimit;
    /// The one that `form` solved.
    solve::Problem m_problem;
    solve::Assignment m_firstTeams;
    Lineup m_lineup;
    Verdict m_verdict;
    bool m_hopeless = false;
    bool m_noAlternative = false;
    double m_milpSeconds = 0;
};

} // namespace evensides::pipeline
