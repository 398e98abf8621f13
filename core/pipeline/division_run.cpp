#include "core/pipeline/division_run.h"

#include "core/embed/learnt_changes.h"
#include "core/jobs/job_kinds.h"
#include "core/metrics/bands.h"
#include "core/roster/rule_text.h"
#include "core/rules/wording.h"
#include "core/solve/legal/conflict.h"
#include "core/solve/legal/fewest_moves.h"
#include "core/solve/model/job_costs.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/solve/proof/bound.h"
#include "core/solve/search/alternative.h"
#include "core/solve/search/tie_break.h"
#include "core/solve/yardsticks/snake.h"
#include "core/support/parallel.h"
#include "core/support/random.h"
#include "core/support/text.h"

#include <QElapsedTimer>

namespace evensides::pipeline {

DivisionRun::DivisionRun(const FormRequest& request, DivisionPart part, QList<Lineup> seen, double effort)
    : m_request(request), m_settings(request.project.settings), m_part(std::move(part)), m_seen(std::move(seen)),
      m_effort(effort), m_goal(m_part.project.lineup.places.isEmpty() ? Goal::Fresh : request.goal),
      m_lineup(m_part.project.lineup) {}

int DivisionRun::moveCount() const {
    return static_cast<int>(std::ranges::count_if(m_part.profile.players, [&](PlayerId player) {
        const auto from = m_part.project.lineup.teamOf(player);
        return from && from != m_lineup.teamOf(player);
    }));
}

void DivisionRun::limitMoves(std::optional<int> most) {
    m_moveLimit = most ? std::optional(Demands::MoveLimit{m_part.project.lineup.places, *most}) : std::nullopt;
}

std::optional<int> DivisionRun::findFewestMoves(int least, const StopSignal& stop) {
    const solve::FewestMoves fewest = solve::findFewestMoves(
        solve::rulesOf(m_part.project), {m_part.project.lineup.places, least}, m_part.profile, m_settings.seed, stop);
    m_firstTeams = fewest.assignment;
    return fewest.most;
}

solve::RuleSet DivisionRun::rules() const {
    solve::RuleSet all = solve::rulesOf(m_part.project);
    if (m_moveLimit)
        all.terms.append({.moveLimit = m_moveLimit});
    return all;
}

solve::Problem DivisionRun::buildProblem() const {
    const Project& project = m_part.project;
    solve::Problem problem = solve::constrain(rules(), m_part.profile);
    solve::addObjective(problem, project, m_part.profile);
    if (m_goal == Goal::Keep) {
        solve::addMoveCosts(problem, project.lineup, m_part.profile);
        solve::holdTimes(problem, project);
    }
    if (m_goal == Goal::Mix)
        solve::addRepeatCosts(problem, project.lineup, m_part.profile);
    return problem;
}

solve::SolverOptions DivisionRun::optionsFor(const solve::Problem& problem) const {
    solve::SolverOptions options{.method = m_settings.method,
                                 .seed = m_settings.seed,
                                 .threads = threadCount(m_request.threads),
                                 .effort = m_effort,
                                 .searchShare = m_request.effort};
    if (m_goal == Goal::Alternative) {
        std::vector<solve::Assignment> seen{solve::toAssignment(problem, m_part.project.lineup, m_part.profile)};
        for (const Lineup& lineup : m_seen)
            seen.push_back(solve::toAssignment(problem, lineup, m_part.profile));
        options.seed = Random(options.seed, seen.size()).next();
        options.admits = solve::differingFrom(problem, std::move(seen));
    }
    options.start = startFor(problem);
    return options;
}

/// Legal teams that are known already, if any. Fully graded teams are the bands themselves.
solve::Assignment DivisionRun::startFor(const solve::Problem& problem) const {
    if (m_settings.graded >= 1 && m_goal == Goal::Fresh && hasStrengths(m_part.profile)) {
        solve::Assignment banded(problem.units.size());
        const std::vector<std::vector<int>> bands = strengthBands(m_part.profile, problem.plannedSizes());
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

Lineup DivisionRun::lineupOf(const solve::Problem& problem, const solve::Assignment& assignment) const {
    Lineup earlier = m_part.project.lineup;
    const bool keepsTimes = m_goal == Goal::Keep || m_noAlternative;
    if (keepsTimes)
        earlier = labelTeams(earlier, m_part, true);
    return labelTeams(solve::toLineup(problem, assignment, m_part.profile, earlier), m_part, keepsTimes);
}

bool DivisionRun::findFirstTeams(const StopSignal& stop) {
    const solve::Problem problem = buildProblem();
    solve::SolverOptions options = optionsFor(problem);
    options.draftOnly = true;
    const solve::Solution first = solve::solveProblem(problem, options, stop);
    m_firstTeams = first.assignment;
    m_hopeless = first.status == Status::Infeasible && !problem.hasStrengthLimits();
    if (!m_firstTeams.empty())
        m_lineup = lineupOf(problem, m_firstTeams);
    return !m_firstTeams.empty();
}

void DivisionRun::form(const StopSignal& stop, const Watcher& watcher) {
    m_problem = buildProblem();
    if (m_settings.method == Method::Snake)
        draft(m_problem);
    else
        search(m_problem, stop, watcher);
}

void DivisionRun::breakTies(const Profile& whole) {
    if (whole.networkStrength.empty())
        return;
    // The other goals are about who moves, which is not the network's to change.
    if (m_settings.method != Method::Hybrid || (m_goal != Goal::Fresh && m_goal != Goal::Mix))
        return;
    const Profile profile = sliceProfile(whole, m_part.project.roster);
    const solve::Assignment found = solve::toAssignment(m_problem, m_lineup, profile);
    m_lineup = lineupOf(m_problem, solve::breakTies(m_problem, found, m_part.project, profile));
}

void DivisionRun::search(const solve::Problem& problem, const StopSignal& stop, const Watcher& watcher) {
    solve::SolverOptions options = optionsFor(problem);
    QElapsedTimer sinceShown;
    double shownObjective = solve::infinity;
    options.onProgress = [&](double share, bool proving, const solve::Incumbent& best) {
        // Teams that change faster than this are a flicker, and the first ones are still random.
        constexpr qint64 calmMilliseconds = 250;
        const bool due = sinceShown.isValid() ? sinceShown.hasExpired(calmMilliseconds) : share >= 0.045;
        std::optional<Lineup> lineup;
        if (due && best.objective() < shownObjective) {
            lineup = m_lineup = lineupOf(problem, best.assignment());
            shownObjective = best.objective();
            sinceShown.start();
        }
        watcher(share, proving, lineup);
    };
    if (!watcher)
        options.onProgress = nullptr;
    solve::Solution solution = solve::solveProblem(problem, options, stop);
    m_milpSeconds = solution.milpSeconds;
    if (m_goal == Goal::Alternative)
        keepCurrentUnlessAsFair(problem, solution);
    m_verdict = {solution.status, solution.objective, solution.bound};
    m_lineup = solution.assignment.empty() ? Lineup() : lineupOf(problem, solution.assignment);
}

void DivisionRun::keepCurrentUnlessAsFair(const solve::Problem& problem, solve::Solution& solution) {
    const solve::Evaluator current(problem, solve::toAssignment(problem, m_part.project.lineup, m_part.profile));
    if (!current.isLegal() ||
        (!solution.assignment.empty() && solve::isAboutAsFair(problem, solution.objective, current.objective())))
        return;
    m_noAlternative = true;
    const double bound = solve::remainderBound(problem);
    solution = {solve::reaches(problem, current.objective(), bound) ? Status::Optimal : Status::Feasible,
                current.assignment(), current.objective(), std::min(bound, current.objective())};
}

void DivisionRun::draft(const solve::Problem& problem) {
    const Project& project = m_part.project;
    const Profile& profile = m_part.profile;
    const QList<SizeRange> sizes = teamSizes(project);
    QList<Pin> held = solve::locksOf(project);
    for (const PlayerId player : profile.players) {
        if (const auto team = project.lineup.teamOf(player); m_moveLimit && team && team->value < sizes.size())
            held.append({player, *team});
    }
    const Lineup drafted = solve::draftInSnakeOrder(profile, sizes, held);
    // Priced without the rules, since it may split players whom they merge.
    solve::Problem free = solve::constrain({sizes, {}}, profile);
    solve::addObjective(free, project, profile);
    const solve::Assignment assignment = solve::toAssignment(free, drafted, profile);
    const double objective = solve::Evaluator(free, assignment).objective();
    m_lineup = lineupOf(free, assignment);
    m_verdict = {Status::Feasible, objective, std::min(objective, solve::remainderBound(problem))};
}

/// In the order of `rules`, and in the words of the whole project, whose teams have other numbers.
QList<ConflictItem> DivisionRun::itemsOfRules() const {
    const Project& project = m_part.project;
    const Project& whole = m_request.project;
    QList<ConflictItem> items;
    for (qsizetype index = 0; index < project.rules.size(); ++index) {
        if (const Rule& rule = whole.rules[index]; project.rules[index].enabled)
            items.append({.rule = rule.id, .text = describeRule(rule.terms, whole)});
    }
    for (const ColumnJob& job : project.settings.jobs) {
        if (const auto rule = hardRuleOf(job, project)) {
            const QString text = rule->sentence(project) + u' ' + rule->obstacle(project.roster, {teamSizes(project)});
            items.append({.text = wording::inDivision(m_part.name, text.trimmed()), .column = job.column});
        }
    }
    for (const Pin& lock : solve::locksOf(project))
        items.append({.lock = lock.player, .text = describeLock(lock.player, whole)});
    if (const int most = std::max(0, m_request.mostMoves.value_or(0)); m_moveLimit) {
        items.append({.text = most == 0 ? Text::tr("Nobody who has a team changes it.")
                                        : Text::tr("At most %n player(s) change their team.", nullptr, most)});
    }
    return items;
}

bool DivisionRun::explainConflict(QList<ConflictItem>& items, const StopSignal& stop) const {
    const QList<ConflictItem> all = itemsOfRules();
    const solve::Conflict conflict = solve::findConflict(rules(), m_part.profile, stop);
    for (const int index : conflict.terms)
        items.append(all[index]);
    if (conflict.involvesSizes)
        items.append({.text = wording::inDivision(m_part.name, describeSizes(m_part.project))});
    if (const QSet<PlayerId>& bench = m_part.project.lineup.benched; !bench.isEmpty()) {
        QList<PlayerId> players = bench.values();
        std::ranges::sort(players);
        items.append({.text = Text::tr("On the bench: %1. No other bench was found to do better.")
                                  .arg(wording::firstNames(m_part.project.roster, players))});
    }
    // Rules that name players or teams may conflict only because the other divisions' teams are closed to them.
    if (const ColumnJob* divide = findJob(m_settings, Job::Divide);
        divide && std::ranges::any_of(items, [](const ConflictItem& item) { return item.rule.has_value(); }))
        items.append({.text = describeJob(*divide, m_request.project), .column = divide->column});
    return conflict.minimal;
}

} // namespace evensides::pipeline
