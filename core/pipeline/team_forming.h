#pragma once

#include "core/pipeline/division_run.h"

/// Internal to the core.
namespace evensides::pipeline {

/// Forms the teams of every division that is asked for, on one profile, and joins them.
class TeamForming {
public:
    /// `progress` gets shares of this forming alone. The request must outlive it.
    TeamForming(const FormRequest& request, const Profile& profile, StopSignal stop, ProgressCallback progress);

    /// A short search, so that there are teams to see and to keep. Says whether the run is worth going on with.
    bool showFirstTeams();
    /// Does nothing the second time. Says whether there are teams.
    bool form();
    /// After `form`. The profile differs from the first in the network's part at most, which then breaks ties.
    FormResult finish(const Profile& profile);

private:
    /// `Drafted` once `showFirstTeams` has searched; `Formed` if every division has its teams.
    enum class State { New, Drafted, Formed, Failed };

    bool isDecided() const { return m_state == State::Formed || m_state == State::Failed; }
    bool formsAll() const { return std::ssize(m_runs) == m_parts.size(); }
    bool isAskedFor(const DivisionPart& part) const;
    bool hasCrossing();
    void prepareRuns();
    void limitMoves();
    bool formEach();
    bool formRun(std::size_t index);
    void judgeWhole();
    Lineup joined() const;
    void keepGuests(Lineup& whole, const QList<DivisionPart>& parts) const;
    void explainConflict(const DivisionRun& run);
    bool isLegal() const;
    void withdraw();
    bool movesTooMany() const;
    void listMoves();

    const FormRequest& m_request;
    const Project& m_project;
    const Settings& m_settings;
    Goal m_goal;
    StopSignal m_stop;
    ProgressCallback m_progress;
    QList<DivisionPart> m_parts;
    std::vector<DivisionRun> m_runs;
    /// The limit that the result must keep.
    std::optional<int> m_mostMoves;
    /// Per run, if moves are limited; empty where no number of moves was found to do.
    std::vector<std::optional<int>> m_neededMoves;
    int m_spareMoves = 0;
    bool m_sharesMoves = false;
    State m_state = State::New;
    /// False if some division has no teams to show beside those that another one finds.
    bool m_showsTeams = true;
    double m_milpSeconds = 0;
    FormResult m_result;
};

} // namespace evensides::pipeline
