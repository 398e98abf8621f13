#include "core/pipeline/form_teams.h"

#include "core/jobs/job_kinds.h"
#include "core/pipeline/division_run.h"
#include "core/roster/rule_text.h"
#include "core/rules/kinds.h"
#include "core/season/bench.h"
#include "core/season/bench_choice.h"
#include "core/season/history.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QElapsedTimer>

#include <algorithm>

namespace evensides {
namespace {

using pipeline::DivisionRun;

double secondsOn(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
}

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

class Pipeline {
public:
    Pipeline(const FormRequest& request, const std::stop_token& token, const ProgressCallback& progress)
        : m_request(request), m_project(request.project), m_settings(request.project.settings),
          m_goal(request.project.lineup.places.isEmpty() ? Goal::Fresh : request.goal), m_token(token),
          m_stop(token, m_settings.timeLimit), m_progress(progress) {}

    FormResult run() {
        QElapsedTimer timer;
        timer.start();
        m_result.profile = buildProfile(m_project.roster, m_settings);
        const bool mendsTeams = m_goal == Goal::Keep || m_goal == Goal::Alternative;
        m_parts = splitAsPlanned(mendsTeams ? beforeTheseTeams(m_project) : m_project, m_result.profile);
        if (!hasCrossing()) {
            prepareRuns();
            limitMoves();
            embed();
            formEach();
        }
        const double networkSeconds = m_result.stages.isEmpty() ? 0 : m_result.stages.front().seconds;
        m_result.stages.append({QStringLiteral("search"), secondsOn(timer) - networkSeconds - m_milpSeconds});
        if (m_milpSeconds > 0)
            m_result.stages.append({QStringLiteral("milp"), m_milpSeconds});
        m_result.stopped = m_stop.requested();
        m_result.verdict.inputs = inputFingerprint(m_project);
        m_result.verdict.places = placesFingerprint(m_result.lineup);
        m_result.verdict.repeatable = m_goal == Goal::Fresh && !m_result.stopped && !m_settings.timeLimit && formsAll();
        m_result.assessment = assess(m_project, m_result.profile, m_result.lineup);
        if (m_result.hasTeams() && m_goal == Goal::Keep)
            listMoves();
        if (m_result.hasTeams() && m_settings.method != Method::Snake && (!isLegal() || movesTooMany()))
            withdraw();
        return std::move(m_result);
    }

private:
    bool formsAll() const { return std::ssize(m_runs) == m_parts.size(); }
    bool isAskedFor(const DivisionPart& part) const {
        return !m_request.division || part.name.isEmpty() || isSameDivision(*m_request.division, part.name);
    }

    bool hasCrossing() {
        const ColumnJob* divide = findJob(m_settings, Job::Divide);
        QList<DivisionPart> asked = m_parts;
        asked.removeIf([&](const DivisionPart& part) { return !isAskedFor(part); });
        if (asked.isEmpty())
            throw InputError(
                Text::tr("Nobody who plays today is in “%1”.").arg(m_request.division.value_or(QString())));
        const auto crossing =
            divide && m_settings.method != Method::Snake ? findCrossing(m_project, asked) : std::nullopt;
        if (crossing) {
            m_result.verdict.status = Status::Infeasible;
            m_result.conflict = {*crossing, {.text = describeJob(*divide, m_project), .column = divide->column}};
        }
        return crossing.has_value();
    }

    void prepareRuns() {
        QList<QList<Lineup>> seen(m_parts.size());
        for (const Lineup& lineup : m_request.seen) {
            Project earlier = m_project;
            earlier.lineup = lineup;
            const QList<DivisionPart> parts = splitAsPlanned(earlier, {});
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
    void limitMoves() {
        if (m_goal != Goal::Keep || !m_request.mostMoves)
            return;
        m_mostMoves = std::max(0, *m_request.mostMoves);
        m_spareMoves = *m_mostMoves;
        const bool seeksFewest =
            m_settings.method != Method::Snake && (m_request.moreMovesIfNeeded || m_runs.size() > 1);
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

    void embed() {
        const Roster& roster = m_project.roster;
        const bool needed = needsEmbedding(roster, m_settings);
        if (needed && m_request.embedding && isCurrent(*m_request.embedding, roster, m_settings))
            m_result.embedding = m_request.embedding;
        const bool trains = needed && !m_result.embedding;
        if ((trains || m_runs.size() > 1) && m_settings.method != Method::Snake && !showFirstTeams())
            return;
        if (trains)
            train();
        if (!m_result.embedding)
            return;
        m_result.profile = buildProfile(roster, m_settings, m_result.embedding);
        for (DivisionRun& run : m_runs)
            run.useProfile(m_result.profile);
    }

    void train() {
        report(Stage::Network, 0.05);
        QElapsedTimer timer;
        timer.start();
        const EmbeddingResult trained = trainEmbedding(m_project.roster, m_settings, m_stop.share(0.85));
        m_result.embedding = trained.embedding;
        m_searchFrom = 0.3;
        if (trained.embedding)
            m_result.stages.append({embeddingStageName(m_project.roster, m_settings), secondsOn(timer)});
        else if (trained.failure.isEmpty())
            m_result.warnings.append(
                Text::tr("The network was not trained in time, so the teams rest on the ratings alone."));
        else if (m_settings.method == Method::Paper)
            throw InputError(trained.failure);
        else
            m_result.warnings.append(trained.failure);
    }

    /// On the plain ratings, so that there are teams to see and to keep while LibTorch loads or other divisions are
    /// formed. Says whether the run is worth going on with.
    bool showFirstTeams() {
        bool found = true;
        for (DivisionRun& run : m_runs) {
            found &= run.findFirstTeams(m_stop.share(0.3 / static_cast<double>(m_runs.size())));
            if (run.isHopeless())
                return false;
        }
        m_showsTeams = found || m_runs.size() == 1;
        if (found)
            report(Stage::Search, 0.05, joined());
        return true;
    }

    void formEach() {
        if (const auto hopeless = std::ranges::find_if(m_runs, &DivisionRun::isHopeless);
            hopeless != m_runs.end() && !m_mostMoves) {
            explainConflict(*hopeless);
            return;
        }
        m_result.verdict.status = Status::Optimal;
        const bool sharesMoves = m_runs.size() > 1 && m_spareMoves > 0;
        for (std::size_t index = 0; index < m_runs.size(); ++index) {
            if (!form(index))
                return;
        }
        m_result.noAlternative = std::ranges::all_of(m_runs, &DivisionRun::foundNoAlternative);
        m_result.lineup = joined();
        if (formsAll() && !sharesMoves)
            return;
        // Nothing is proved of the other divisions, nor of how the moves were shared.
        Verdict& verdict = m_result.verdict;
        verdict = {Status::Feasible,
                   formsAll() ? verdict.objective
                              : priceLineup(m_project, m_result.profile, m_result.lineup).value_or(verdict.objective),
                   0};
    }

    /// Says whether the division has teams.
    bool form(std::size_t index) {
        DivisionRun& run = m_runs[index];
        const std::optional<int> needed = m_neededMoves.empty() ? std::nullopt : m_neededMoves[index];
        // A shortfall is laid at the door of a division that needs moves.
        if (needed && (m_spareMoves >= 0 || *needed > 0 || index + 1 == m_runs.size()))
            run.limitMoves(*needed + m_spareMoves);
        const auto count = static_cast<double>(m_runs.size());
        const DivisionRun::Watcher watcher = [&](double share, bool proving, const std::optional<Lineup>& best) {
            report(proving ? Stage::Milp : Stage::Search,
                   m_searchFrom + (static_cast<double>(index) + share) / count * (1 - m_searchFrom),
                   best && m_showsTeams ? std::optional(joined()) : std::nullopt);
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

    /// A division that is not formed keeps its teams, or gets empty ones, so that all are numbered as planned.
    Lineup joined() const {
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
    void keepGuests(Lineup& whole, const QList<DivisionPart>& parts) const {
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

    void explainConflict(const DivisionRun& run) {
        constexpr double patienceSeconds = 20;
        m_result.verdict = {Status::Infeasible};
        if (!run.explainConflict(m_result.conflict,
                                 m_stop.secondsLeft() ? m_stop : StopSignal(m_token, patienceSeconds)))
            m_result.warnings.append(Text::tr("These rules cannot all be met, but there was no time to check that each "
                                              "of them is part of the conflict."));
    }

    /// What is wrong with a division that was left alone is not this run's doing.
    bool isLegal() const {
        return formsAll() ? m_result.assessment.isLegal() : std::ranges::all_of(m_runs, [](const DivisionRun& run) {
            return assess(run.part().project, run.part().profile, run.lineup()).isLegal();
        });
    }

    /// The check of the rules is independent of the solver. Should the two ever disagree, nobody sees the teams.
    void withdraw() {
        m_result.lineup = {};
        m_result.moves.clear();
        m_result.verdict.status = Status::Unknown;
        m_result.assessment = assess(m_project, m_result.profile, {});
        m_result.warnings.append(Text::tr("The teams that were found did not pass the final check of the rules."));
    }

    bool movesTooMany() const {
        const auto hadTeam = [](const PlayerMove& move) { return move.from.has_value(); };
        return m_mostMoves && std::ranges::count_if(m_result.moves, hadTeam) > *m_mostMoves;
    }

    /// A team whose number changed because an earlier division gained a team is still the same team.
    void listMoves() {
        for (const DivisionRun& run : m_runs) {
            for (const PlayerId player : run.part().profile.players) {
                const auto to = m_result.lineup.teamOf(player);
                if (to && run.part().project.lineup.teamOf(player) != run.lineup().teamOf(player))
                    m_result.moves.append({player, m_project.lineup.teamOf(player), *to});
            }
        }
    }

    void report(Stage stage, double fraction, const std::optional<Lineup>& best = {}) const {
        if (const auto left = m_stop.secondsLeft())
            fraction = std::clamp(1 - *left / m_settings.timeLimit.value_or(1), 0.0, 1.0);
        if (m_progress)
            m_progress({stage, fraction, best});
    }

    const FormRequest& m_request;
    const Project& m_project;
    const Settings& m_settings;
    Goal m_goal;
    std::stop_token m_token;
    StopSignal m_stop;
    const ProgressCallback& m_progress;
    QList<DivisionPart> m_parts;
    std::vector<DivisionRun> m_runs;
    /// The limit that the result must keep.
    std::optional<int> m_mostMoves;
    /// Per run, if moves are limited; empty where no number of moves was found to do.
    std::vector<std::optional<int>> m_neededMoves;
    int m_spareMoves = 0;
    /// Every division has teams to show.
    bool m_showsTeams = true;
    double m_searchFrom = 0;
    double m_milpSeconds = 0;
    FormResult m_result;
};

} // namespace

FormResult formTeams(const FormRequest& request, const std::stop_token& stop, const ProgressCallback& progress) {
    checkSettings(request.project);
    return Pipeline(request, stop, progress).run();
}

} // namespace evensides
