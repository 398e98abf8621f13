#include "core/pipeline/form_teams.h"

#include "core/metrics/bands.h"
#include "core/roster/rule_text.h"
#include "core/solve/legal/conflict.h"
#include "core/solve/legal/fewest_moves.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/proof/bound.h"
#include "core/solve/search/alternative.h"
#include "core/solve/solver.h"
#include "core/solve/yardsticks/snake.h"
#include "core/support/error.h"
#include "core/support/parallel.h"
#include "core/support/random.h"
#include "core/support/text.h"

#include <QElapsedTimer>

namespace evensides {
namespace {

double secondsOn(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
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
        limitMoves();
        embed();
        m_result.profile = buildProfile(m_project.roster, m_settings, m_result.embedding);
        const solve::Problem problem = problemFor(m_result.profile);
        if (m_settings.method == Method::Snake)
            draft(problem);
        else
            solveFor(problem);

        const double networkSeconds = m_result.stages.isEmpty() ? 0 : m_result.stages.front().seconds;
        m_result.stages.append({QStringLiteral("search"), secondsOn(timer) - networkSeconds - m_milpSeconds});
        if (m_milpSeconds > 0)
            m_result.stages.append({QStringLiteral("milp"), m_milpSeconds});
        m_result.stopped = m_stop.requested();
        m_result.verdict.inputs = inputFingerprint(m_project);
        m_result.verdict.places = placesFingerprint(m_result.lineup);
        m_result.verdict.repeatable = m_goal == Goal::Fresh && !m_result.stopped && !m_settings.timeLimit;
        m_result.assessment = assess(m_project, m_result.profile, m_result.lineup);
        if (m_result.hasTeams() && m_goal == Goal::Keep)
            listMoves();
        if (m_result.hasTeams() && m_settings.method != Method::Snake &&
            (!m_result.assessment.isLegal() || movesTooMany()))
            withdraw();
        return std::move(m_result);
    }

private:
    void limitMoves() {
        if (m_goal != Goal::Keep || !m_request.mostMoves)
            return;
        m_moveLimit = Demands::MoveLimit{m_project.lineup.places, std::max(0, *m_request.mostMoves)};
        if (!m_request.moreMovesIfNeeded || m_settings.method == Method::Snake)
            return;
        const solve::FewestMoves fewest =
            solve::findFewestMoves(solve::rulesOf(m_project), *m_moveLimit, buildProfile(m_project.roster, m_settings),
                                   m_settings.seed, m_stop.share(0.3));
        m_firstTeams = fewest.assignment;
        if (fewest.most)
            m_moveLimit->most = *fewest.most;
        else
            m_moveLimit.reset();
    }

    solve::RuleSet rules() const {
        solve::RuleSet all = solve::rulesOf(m_project);
        if (m_moveLimit)
            all.terms.append({.moveLimit = m_moveLimit});
        return all;
    }

    void embed() {
        const Roster& roster = m_project.roster;
        if (!needsEmbedding(roster, m_settings))
            return;
        if (m_request.embedding && isCurrent(*m_request.embedding, roster, m_settings)) {
            m_result.embedding = m_request.embedding;
            return;
        }
        if (m_settings.method != Method::Snake && !showFirstTeams())
            return;
        report(Stage::Network, 0.05);
        QElapsedTimer timer;
        timer.start();
        const EmbeddingResult trained = trainEmbedding(roster, m_settings, m_stop.share(0.85));
        m_result.embedding = trained.embedding;
        m_searchFrom = 0.3;
        if (trained.embedding)
            m_result.stages.append({embeddingStageName(roster, m_settings), secondsOn(timer)});
        else if (trained.failure.isEmpty())
            m_result.warnings.append(
                Text::tr("The network was not trained in time, so the teams rest on the ratings alone."));
        else if (m_settings.method == Method::Paper)
            throw InputError(trained.failure);
        else
            m_result.warnings.append(trained.failure);
    }

    /// A short search on the plain ratings, so that there are teams to see and to keep while LibTorch loads. Says
    /// whether the run is worth training for: rules that conflict whatever the strengths are need no network.
    bool showFirstTeams() {
        const Profile profile = buildProfile(m_project.roster, m_settings);
        const solve::Problem problem = problemFor(profile);
        solve::SolverOptions options = optionsFor(problem, profile);
        options.draftOnly = true;
        const solve::Solution first = solve::solveProblem(problem, options, m_stop.share(0.3));
        m_firstTeams = first.assignment;
        if (!m_firstTeams.empty())
            report(Stage::Search, 0.05, solve::toLineup(problem, m_firstTeams, profile, m_project.lineup));
        return first.status != Status::Infeasible || problem.hasStrengthLimits();
    }

    solve::Problem problemFor(const Profile& profile) const {
        solve::Problem problem = solve::constrain(rules(), profile);
        solve::addObjective(problem, m_project, profile);
        if (m_goal == Goal::Keep)
            solve::addMoveCosts(problem, m_project.lineup, profile);
        if (m_goal == Goal::Mix)
            solve::addRepeatCosts(problem, m_project.lineup, profile);
        return problem;
    }

    solve::SolverOptions optionsFor(const solve::Problem& problem, const Profile& profile) const {
        solve::SolverOptions options{
            .method = m_settings.method, .seed = m_settings.seed, .threads = threadCount(m_request.threads)};
        if (m_goal == Goal::Alternative) {
            std::vector<solve::Assignment> seen{solve::toAssignment(problem, m_project.lineup, profile)};
            for (const Lineup& lineup : m_request.seen)
                seen.push_back(solve::toAssignment(problem, lineup, profile));
            options.seed = Random(options.seed, seen.size()).next();
            options.admits = solve::differingFrom(problem, std::move(seen));
        }
        options.start = startFor(problem, profile);
        return options;
    }

    /// Legal teams that are known already, if any. Fully graded teams are the bands themselves.
    solve::Assignment startFor(const solve::Problem& problem, const Profile& profile) const {
        if (m_settings.graded >= 1 && m_goal == Goal::Fresh && !profile.skills.empty()) {
            solve::Assignment banded(problem.units.size());
            const std::vector<std::vector<int>> bands = strengthBands(profile, problem.plannedSizes());
            for (solve::TeamIndex team = 0; team < problem.teamCount(); ++team) {
                for (const int row : bands[team])
                    banded[problem.unitOfPlayer[row]] = team;
            }
            if (solve::Evaluator(problem, banded).isLegal())
                return banded;
        }
        const bool holds = !m_firstTeams.empty() && solve::Evaluator(problem, m_firstTeams).isLegal();
        return holds ? m_firstTeams : solve::Assignment();
    }

    void solveFor(const solve::Problem& problem) {
        solve::SolverOptions options = optionsFor(problem, m_result.profile);
        QElapsedTimer sinceShown;
        double shownObjective = solve::infinity;
        options.onProgress = [&](double share, bool proving, const solve::Incumbent& best) {
            // Teams that change faster than this are a flicker, and the first ones are still random.
            constexpr qint64 calmMilliseconds = 250;
            const bool due = sinceShown.isValid() ? sinceShown.hasExpired(calmMilliseconds) : share >= 0.045;
            std::optional<Lineup> lineup;
            if (m_progress && due && best.objective() < shownObjective) {
                lineup = solve::toLineup(problem, best.assignment(), m_result.profile, m_project.lineup);
                shownObjective = best.objective();
                sinceShown.start();
            }
            report(proving ? Stage::Milp : Stage::Search, m_searchFrom + share * (1 - m_searchFrom), lineup);
        };
        solve::Solution solution = solve::solveProblem(problem, options, m_stop);
        m_milpSeconds = solution.milpSeconds;
        if (m_goal == Goal::Alternative)
            keepCurrentUnlessAsFair(problem, solution);

        m_result.verdict = {solution.status, solution.objective, solution.bound};
        if (!solution.assignment.empty())
            m_result.lineup = solve::toLineup(problem, solution.assignment, m_result.profile, m_project.lineup);
        if (solution.status == Status::Infeasible)
            explainConflict();
    }

    void keepCurrentUnlessAsFair(const solve::Problem& problem, solve::Solution& solution) {
        const solve::Evaluator current(problem, solve::toAssignment(problem, m_project.lineup, m_result.profile));
        if (!current.isLegal() ||
            (!solution.assignment.empty() && solve::isAboutAsFair(problem, solution.objective, current.objective())))
            return;
        m_result.noAlternative = true;
        const double bound = solve::remainderBound(problem);
        solution = {solve::reaches(problem, current.objective(), bound) ? Status::Optimal : Status::Feasible,
                    current.assignment(), current.objective(), std::min(bound, current.objective())};
    }

    void draft(const solve::Problem& problem) {
        const QList<SizeRange> sizes = teamSizes(m_settings.sizing, m_project.roster.activeCount());
        QList<Pin> held = solve::locksOf(m_project);
        for (const PlayerId player : m_result.profile.players) {
            if (const auto team = m_project.lineup.teamOf(player); m_moveLimit && team && team->value < sizes.size())
                held.append({player, *team});
        }
        const Lineup drafted = solve::draftInSnakeOrder(m_result.profile, sizes, held);
        // Priced without the rules, since it may split players whom they merge.
        solve::Problem free = solve::constrain({sizes, {}}, m_result.profile);
        solve::addObjective(free, m_project, m_result.profile);
        const solve::Assignment assignment = solve::toAssignment(free, drafted, m_result.profile);
        const double objective = solve::Evaluator(free, assignment).objective();
        m_result.lineup = solve::toLineup(free, assignment, m_result.profile, m_project.lineup);
        m_result.verdict = {Status::Feasible, objective, std::min(objective, solve::remainderBound(problem))};
    }

    void explainConflict() {
        // In the order of `rules`.
        QList<ConflictItem> items;
        for (const Rule& rule : m_project.rules) {
            if (rule.enabled)
                items.append({.rule = rule.id, .text = describeRule(rule.terms, m_project)});
        }
        for (const Pin& lock : solve::locksOf(m_project))
            items.append({.lock = lock.player, .text = describeLock(lock.player, m_project)});
        if (m_moveLimit) {
            items.append({.text = m_moveLimit->most == 0 ? Text::tr("Nobody who has a team changes it.")
                                                         : Text::tr("At most %n player(s) change their team.", nullptr,
                                                                    m_moveLimit->most)});
        }

        constexpr double patienceSeconds = 20;
        const StopSignal stop = m_stop.secondsLeft() ? m_stop : StopSignal(m_token, patienceSeconds);
        const solve::Conflict conflict = solve::findConflict(rules(), m_result.profile, stop);
        for (const int index : conflict.terms)
            m_result.conflict.append(items[index]);
        if (conflict.involvesSizes)
            m_result.conflict.append({.text = describeSizes(m_project)});
        if (!conflict.minimal)
            m_result.warnings.append(Text::tr("These rules cannot all be met, but there was no time to check that each "
                                              "of them is part of the conflict."));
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
        return m_moveLimit && std::ranges::count_if(m_result.moves, hadTeam) > m_moveLimit->most;
    }

    void listMoves() {
        for (const PlayerId player : m_result.profile.players) {
            const auto from = m_project.lineup.teamOf(player);
            const TeamId to = m_result.lineup.places.value(player);
            if (from != to)
                m_result.moves.append({player, from, to});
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
    std::optional<Demands::MoveLimit> m_moveLimit;
    solve::Assignment m_firstTeams;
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
