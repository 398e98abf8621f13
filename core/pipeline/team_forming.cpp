#include "core/pipeline/team_forming.h"

#include "core/jobs/job_kinds.h"
#include "core/roster/rule_text.h"
#include "core/rules/kinds.h"
#include "core/season/bench.h"
#include "core/season/bench_choice.h"
#include "core/season/history.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::pipeline {
namespace {

/// Small rosters get more work per player, so that divisions would together take several times as long as one league.
double effortFor(const QList<DivisionPart>& parts, int playerCount) {
    constexpr double allowance = 1.3;
    double work = 0;
    for (const DivisionPart& part : parts)
        work += solve::defaultWork(static_cast<int>(part.profile.players.size()));
    return std::min(1.0, allowance * solve::defaultWork(playerCount) / work);
}

/// A rule or a lock that takes a player into another division, which no division's own run would see.
std::optional<ConflictItem> findCrossing(const Project& project, const QList<DivisionPart>& parts) {
    for (const DivisionPart& part : parts) {
        const auto isInside = [&](PlayerId player) { return part.profile.rowOf(player).has_value(); };
        const auto isOutside = [&](PlayerId player) {
            return project.roster.player(player).active && !isInside(player);
        };
        for (const Rule& rule : project.rules) {
            for (const QList<PlayerId>& group : rule.enabled
                                                    ? requirementOf(rule.terms)->demands(project.roster, 1).groups
                                                    : QList<QList<PlayerId>>()) {
                if (std::ranges::any_of(group, isInside) && std::ranges::any_of(group, isOutside))
                    return ConflictItem{.rule = rule.id, .text = describeRule(rule.terms, project)};
            }
        }
        for (const PlayerId player : part.profile.players) {
            if (project.lineup.locked.contains(player) && project.lineup.teamOf(player) &&
                !part.project.lineup.teamOf(player))
                return ConflictItem{.lock = player, .text = describeLock(player, project)};
        }
    }
    return {};
}

} // namespace

TeamForming::TeamForming(const FormRequest& request, const Profile& profile, StopSignal stop, ProgressCallback progress)
    : m_request(request), m_project(request.project), m_settings(request.project.settings),
      m_goal(request.project.lineup.places.isEmpty() ? Goal::Fresh : request.goal), m_stop(std::move(stop)),
      m_progress(std::move(progress)) {
    const bool mendsTeams = m_goal == Goal::Keep || m_goal == Goal::Alternative;
    m_parts = partsAsPlanned(mendsTeams ? beforeTheseTeams(m_project) : m_project, profile);
    if (hasCrossing()) {
        m_state = State::Failed;
        return;
    }
    prepareRuns();
    limitMoves();
}

bool TeamForming::isAskedFor(const DivisionPart& part) const {
    return !m_request.division || part.name.isEmpty() || isSameDivision(*m_request.division, part.name);
}

bool TeamForming::hasCrossing() {
    const ColumnJob* divide = findJob(m_settings, Job::Divide);
    QList<DivisionPart> asked = m_parts;
    asked.removeIf([&](const DivisionPart& part) { return !isAskedFor(part); });
    if (asked.isEmpty())
        throw InputError(Text::tr("Nobody who plays today is in “%1”.").arg(m_request.division.value_or(QString())));
    const auto crossing = divide && m_settings.method != Method::Snake ? findCrossing(m_project, asked) : std::nullopt;
    if (crossing) {
        m_result.verdict.status = Status::Infeasible;
        m_result.conflict = {*crossing, {.text = describeJob(*divide, m_project), .column = divide->column}};
    }
    return crossing.has_value();
}

void TeamForming::prepareRuns() {
    QList<QList<Lineup>> seen(m_parts.size());
    for (const Lineup& lineup : m_request.seen) {
        Project earlier = m_project;
        earlier.lineup = lineup;
        const QList<DivisionPart> parts = partsAsPlanned(earlier, {});
        for (qsizetype at = 0; at < parts.size(); ++at)
            seen[at].append(parts[at].project.lineup);
    }
    const double effort = effortFor(m_parts, m_project.roster.activeCount());
    for (qsizetype at = 0; at < m_parts.size(); ++at) {
        if (const DivisionPart& part = m_parts.at(at); isAskedFor(part))
            m_runs.emplace_back(m_request, withoutBench(part, chooseBench(part, m_goal, m_stop)), seen[at], effort);
    }
}

/// Each division gets the moves that it needs. What is left over goes to the first that has a use for it.
void TeamForming::limitMoves() {
    if (m_goal != Goal::Keep || !m_request.mostMoves)
        return;
    m_mostMoves = std::max(0, *m_request.mostMoves);
    m_spareMoves = *m_mostMoves;
    const bool seeksFewest = m_settings.method != Method::Snake && (m_request.moreMovesIfNeeded || m_runs.size() > 1);
    for (DivisionRun& run : m_runs) {
        const auto fewest =
            seeksFewest ? run.findFewestMoves(m_runs.size() > 1 ? 0 : m_spareMoves, m_stop.share(0.3)) : 0;
        // Those who have changed their division cannot stay.
        m_spareMoves -= fewest.value_or(0) +
                        static_cast<int>(std::ranges::count_if(run.part().profile.players, [&](PlayerId player) {
                            return m_project.lineup.teamOf(player) && !run.part().project.lineup.teamOf(player);
                        }));
        m_neededMoves.push_back(fewest);
        run.limitMoves(fewest || m_request.moreMovesIfNeeded ? fewest : m_mostMoves);
        if (!seeksFewest)
            run.limitMoves(m_spareMoves);
    }
    if (m_request.moreMovesIfNeeded) {
        m_mostMoves.reset();
        m_spareMoves = std::max(0, m_spareMoves);
    }
}

bool TeamForming::showFirstTeams() {
    if (isDecided() || m_settings.method == Method::Snake)
        return m_state != State::Failed;
    m_state = State::Drafted;
    m_showsTeams = m_runs.size() == 1;
    bool found = true;
    for (DivisionRun& run : m_runs) {
        found &= run.findFirstTeams(m_stop.share(0.3 / static_cast<double>(m_runs.size())));
        if (run.isHopeless())
            return false;
    }
    m_showsTeams = found || m_runs.size() == 1;
    if (found && m_progress)
        m_progress({Stage::Search, 0.05, joined()});
    return true;
}

bool TeamForming::form() {
    // Stop must find teams in the divisions whose turn has not come.
    if (m_runs.size() > 1 && m_state == State::New)
        showFirstTeams();
    if (!isDecided())
        m_state = formEach() ? State::Formed : State::Failed;
    return m_state == State::Formed;
}

bool TeamForming::formEach() {
    if (const auto hopeless = std::ranges::find_if(m_runs, &DivisionRun::isHopeless);
        hopeless != m_runs.end() && !m_mostMoves) {
        explainConflict(*hopeless);
        return false;
    }
    m_result.verdict.status = Status::Optimal;
    m_sharesMoves = m_runs.size() > 1 && m_spareMoves > 0;
    for (std::size_t index = 0; index < m_runs.size(); ++index) {
        if (!formRun(index))
            return false;
    }
    return true;
}

/// Says whether the division has teams.
bool TeamForming::formRun(std::size_t index) {
    DivisionRun& run = m_runs[index];
    const std::optional<int> needed = m_neededMoves.empty() ? std::nullopt : m_neededMoves[index];
    // A shortfall is laid at the door of a division that needs moves.
    if (needed && (m_spareMoves >= 0 || *needed > 0 || index + 1 == m_runs.size()))
        run.limitMoves(*needed + m_spareMoves);
    const auto count = static_cast<double>(m_runs.size());
    const DivisionRun::Watcher watcher = [&](double share, bool proving, const std::optional<Lineup>& best) {
        m_progress({proving ? Stage::Milp : Stage::Search, (static_cast<double>(index) + share) / count,
                    best && m_showsTeams ? std::optional(joined()) : std::nullopt});
    };
    run.form(m_stop.share(1 / (count - static_cast<double>(index))), m_progress ? watcher : nullptr);
    m_milpSeconds += run.milpSeconds();
    Verdict& verdict = m_result.verdict;
    if (run.verdict().status == Status::Infeasible)
        explainConflict(run);
    if (run.lineup().isEmpty()) {
        verdict = run.verdict();
        return false;
    }
    m_spareMoves -= needed ? run.moveCount() - *needed : 0;
    verdict = {std::max(verdict.status, run.verdict().status), verdict.objective + run.verdict().objective,
               verdict.bound + run.verdict().bound};
    return true;
}

FormResult TeamForming::finish(const Profile& profile) {
    m_result.profile = profile;
    if (m_state == State::Formed) {
        for (DivisionRun& run : m_runs)
            run.breakTies(profile);
        m_result.noAlternative = std::ranges::all_of(m_runs, &DivisionRun::foundNoAlternative);
        m_result.lineup = joined();
        judgeWhole();
    }
    if (m_milpSeconds > 0)
        m_result.stages.append({QStringLiteral("milp"), m_milpSeconds});
    m_result.verdict.inputs = inputFingerprint(m_project);
    m_result.verdict.places = placesFingerprint(m_result.lineup);
    m_result.verdict.repeatable = m_goal == Goal::Fresh && !m_settings.timeLimit && m_request.effort == 1 && formsAll();
    m_result.assessment = assess(m_project, profile, m_result.lineup);
    if (m_result.hasTeams() && m_goal == Goal::Keep)
        listMoves();
    if (m_result.hasTeams() && m_settings.method != Method::Snake && (!isLegal() || movesTooMany()))
        withdraw();
    return std::move(m_result);
}

/// Nothing is proved of the divisions that were left alone, nor of how the moves were shared.
void TeamForming::judgeWhole() {
    Verdict& verdict = m_result.verdict;
    if (!formsAll())
        verdict.objective = priceLineup(m_project, m_result.profile, m_result.lineup).value_or(verdict.objective);
    if (!formsAll() || m_sharesMoves)
        verdict = {Status::Feasible, verdict.objective, 0};
}

/// A division that is not formed keeps its teams, or gets empty ones, so that all are numbered as planned.
Lineup TeamForming::joined() const {
    QList<DivisionPart> parts = m_parts;
    auto run = m_runs.begin();
    for (DivisionPart& part : parts) {
        Lineup& lineup = part.project.lineup;
        if (isAskedFor(part))
            lineup = (run++)->lineup();
        else if (lineup.isEmpty())
            lineup = labelTeams({.teams = QList<Team>(teamSizes(part.project).size())}, part, false);
    }
    Lineup whole = joinLineups(parts);
    keepGuests(whole, parts);
    return whole;
}

/// Those who were put on another division's team stay there, if neither division is formed.
void TeamForming::keepGuests(Lineup& whole, const QList<DivisionPart>& parts) const {
    QHash<TeamId, TeamId> kept;
    int first = 0;
    for (const DivisionPart& part : parts) {
        for (int team = 0; team < part.teams.size() && !isAskedFor(part); ++team)
            kept.insert(part.teams[team], TeamId{first + team});
        first += static_cast<int>(part.project.lineup.teams.size());
    }
    for (auto place = m_project.lineup.places.cbegin(); place != m_project.lineup.places.cend(); ++place) {
        if (kept.contains(*place) && !whole.places.contains(place.key()))
            whole.places.insert(place.key(), kept.value(*place));
    }
}

void TeamForming::explainConflict(const DivisionRun& run) {
    constexpr double patienceSeconds = 20;
    m_result.verdict = {Status::Infeasible};
    if (!run.explainConflict(m_result.conflict, m_stop.orWithin(patienceSeconds)))
        m_result.warnings.append(Text::tr("These rules cannot all be met, but there was no time to check that each "
                                          "of them is part of the conflict."));
}

/// What is wrong with a division that was left alone is not this run's doing.
bool TeamForming::isLegal() const {
    return formsAll() ? m_result.assessment.isLegal() : std::ranges::all_of(m_runs, [](const DivisionRun& run) {
        return assess(run.part().project, run.part().profile, run.lineup()).isLegal();
    });
}

/// The check of the rules is independent of the solver. Should the two ever disagree, nobody sees the teams.
void TeamForming::withdraw() {
    m_result.lineup = {};
    m_result.moves.clear();
    m_result.verdict.status = Status::Unknown;
    m_result.assessment = assess(m_project, m_result.profile, {});
    m_result.warnings.append(Text::tr("The teams that were found did not pass the final check of the rules."));
}

bool TeamForming::movesTooMany() const {
    const auto hadTeam = [](const PlayerMove& move) { return move.from.has_value(); };
    return m_mostMoves && std::ranges::count_if(m_result.moves, hadTeam) > *m_mostMoves;
}

/// A team whose number changed because an earlier division gained a team is still the same team.
void TeamForming::listMoves() {
    for (const DivisionRun& run : m_runs) {
        for (const PlayerId player : run.part().profile.players) {
            const auto to = m_result.lineup.teamOf(player);
            if (to && run.part().project.lineup.teamOf(player) != run.lineup().teamOf(player))
                m_result.moves.append({player, m_project.lineup.teamOf(player), *to});
        }
    }
}

} // namespace evensides::pipeline
