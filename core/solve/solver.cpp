#include "core/solve/solver.h"

#include "core/solve/legal/legal_teams.h"
#include "core/solve/proof/prove.h"
#include "core/solve/proof/team_pool.h"
#include "core/solve/search/search.h"
#include "core/solve/yardsticks/genetic.h"

#include <QElapsedTimer>

#include <cmath>

namespace evensides::solve {
namespace {

double proofWork(const Problem& problem) {
    constexpr int pickUpGame = 24;
    return problem.unitCount() <= pickUpGame ? 2.5e8 : 6e8;
}

/// One run of the annealing.
struct Pass {
    /// Empty to go by the clock.
    std::optional<double> work;
    /// Its stretch of the progress that is reported.
    double from = 0;
    double to = 1;
    Temper temper = Temper::Usual;
    /// Of the time that is left, under a limit.
    double timeShare = 1;
};

class Solver {
public:
    Solver(const Problem& problem, const SolverOptions& options, const StopSignal& stop)
        : m_problem(problem), m_options(options), m_stop(stop), m_timed(stop.secondsLeft().has_value()),
          m_best(options.admits), m_bound(remainderBound(problem)) {}

    Solution run() {
        constexpr int defaultRounds = 4;
        const LegalTeams legal = m_options.start.empty() ? findLegalTeams(m_problem, m_options.seed,
                                                                          m_options.draftOnly ? 1
                                                                          : m_timed           ? INT_MAX
                                                                                              : defaultRounds,
                                                                          m_stop)
                                                         : LegalTeams{Status::Feasible, m_options.start};
        m_milpSeconds = legal.milpSeconds;
        if (legal.status != Status::Feasible)
            return {.status = legal.status, .milpSeconds = m_milpSeconds};

        const Evaluator start(m_problem, legal.assignment);
        m_best.offer(start);
        if (m_problem.teamCount() == 1)
            m_bound = start.objective();
        else if (m_options.method == Method::Genetic || m_options.method == Method::GeneticAdaptive)
            evolve(start, m_options.method == Method::Genetic ? GeneticKind::Plain : GeneticKind::Adaptive,
                   plan(mainWork(), 0, 1), m_stop, m_best);
        else
            searchAndProve(start);

        if (!m_best.exists())
            return {.milpSeconds = m_milpSeconds};
        const double objective = Evaluator(m_problem, m_best.assignment()).objective();
        const bool proved = reaches(m_problem, objective, m_bound);
        return {proved ? Status::Optimal : Status::Feasible, m_best.assignment(), objective,
                proved ? objective : m_bound, m_milpSeconds};
    }

private:
    bool isOver() const { return m_stop.raised() || reaches(m_problem, m_best.objective(), m_bound); }

    /// Of the best teams, beyond what cannot be avoided, in multiples of the problem's scale.
    double unevenness() const {
        return (Evaluator(m_problem, m_best.assignment()).imbalance().value(Measure::Exact) - m_bound) /
               m_problem.scale;
    }

    double draftWork() const { return std::min(1e5 + 1.5e5 * m_problem.unitCount(), 1e8); }
    std::optional<double> mainWork() const {
        if (m_options.draftOnly)
            return draftWork();
        const double work = m_options.effort * m_options.searchShare * defaultWork(m_problem.unitCount());
        return m_timed ? std::nullopt : std::optional(std::max(draftWork(), work));
    }

    SearchPlan plan(std::optional<double> work, double from, double to) {
        const auto onProgress = [this, from, to](double share) { report(from + share * (to - from), false); };
        return {work, Random(m_options.seed, ++m_searches).next(), m_options.threads, m_bound, onProgress};
    }

    void report(double fraction, bool proving) const {
        if (m_options.onProgress)
            m_options.onProgress(fraction, proving, m_best);
    }

    void anneal(const Evaluator& start, const PrincipalAxes& axes, const Pass& pass) {
        // Earlier teams are best kept by starting from them each time; otherwise a good start does no harm.
        const bool fromStart = m_problem.moveCost > 0 || !m_best.exists();
        if (!isOver())
            search(fromStart ? start : Evaluator(m_problem, m_best.assignment()), axes, pass.temper,
                   plan(pass.work, pass.from, pass.to), m_stop.share(pass.timeShare), m_best);
    }

    /// Tries first to level the teams without parting any group of friends.
    void annealCoolly(const Evaluator& start, const PrincipalAxes& axes) {
        constexpr double shareBeforeLast = 0.4;
        const std::optional<double> half = m_timed ? std::nullopt : std::optional(*mainWork() / 2);
        anneal(start, axes, {half, 0.05, 0.5, Temper::Cool, shareBeforeLast});
        // A large league has no work to spare for a new start.
        constexpr int mostTeamsToRetry = 300;
        if (m_problem.teamCount() > mostTeamsToRetry) {
            anneal(start, axes, {half, 0.5, 1, Temper::Levelling});
            return;
        }
        // Close to level, the last uneven teams are a matter of luck. Far from it, groups must be parted after all.
        const bool isClose = unevenness() <= 0.3;
        const Temper temper = isClose ? Temper::Cool : Temper::Usual;
        anneal(start, axes, {half, 0.5, 0.9, temper, shareBeforeLast});
        if (m_timed || (isClose && unevenness() > 1e-9))
            anneal(start, axes, {half, 0.9, 1, temper});
    }

    void searchAndProve(const Evaluator& start) {
        const PrincipalAxes axes(m_problem);
        // A short search first, so that Stop always has good teams to keep.
        anneal(start, axes, {draftWork(), 0, 0.05});
        if (m_options.draftOnly)
            return;
        if (!m_options.admits && groupsMayStayWhole(m_problem)) {
            annealCoolly(start, axes);
            return;
        }
        if (m_problem.unitCount() > mostPoolUnits || m_options.admits) {
            anneal(start, axes, {mainWork(), 0.05, 1});
            return;
        }
        const double proofFrom = m_timed ? 0.1 : 0.7;
        const double searchWork = m_timed ? std::min(defaultWork(m_problem.unitCount()), 1e8) : *mainWork();
        anneal(start, axes, {searchWork, 0.05, proofFrom});
        if (!isOver()) {
            report(proofFrom, true);
            QElapsedTimer timer;
            timer.start();
            const double work =
                m_timed ? 1e9 * m_stop.secondsLeft().value_or(0) : m_options.effort * proofWork(m_problem);
            m_bound = std::max(m_bound, improveAndProve(m_problem, m_best, work, m_stop.share(0.75)));
            m_milpSeconds += static_cast<double>(timer.nsecsElapsed()) * 1e-9;
        }
        if (m_timed)
            anneal(start, axes, {std::nullopt, proofFrom, 1});
    }

    const Problem& m_problem;
    const SolverOptions& m_options;
    const StopSignal& m_stop;
    bool m_timed;
    Incumbent m_best;
    double m_bound;
    double m_milpSeconds = 0;
    std::uint64_t m_searches = 0;
};

} // namespace

// It rises steeply while rosters are small enough to be solved outright, and slowly from there, as the scans gain from
// more teams.
double defaultWork(int unitCount) {
    const double units = unitCount;
    const double work = std::min(4e3 * std::pow(units, 3), 1e9 * std::pow(units / 100, 0.4));
    return std::min(work, 2e10);
}

Solution solveProblem(const Problem& problem, const SolverOptions& options, const StopSignal& stop) {
    return Solver(problem, options, stop).run();
}

} // namespace evensides::solve
