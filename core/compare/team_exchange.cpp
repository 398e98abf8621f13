#include "core/compare/team_exchange.h"

#include "core/metrics/team_matching.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/support/parallel.h"
#include "core/support/random.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

double tolerance(double objective) {
    return 1e-9 * std::max(1.0, std::abs(objective));
}

void giveTeams(FormResult& result, const Project& project, const Lineup& lineup, double price) {
    const Assessment assessment = assess(project, result.profile, lineup);
    if (lineup == result.lineup || !assessment.isLegal())
        return;
    Verdict& verdict = result.verdict;
    // A proof of optimality carries over only to teams of the same price.
    if (verdict.status != Status::Optimal || price < verdict.objective - 1000 * tolerance(price))
        verdict.status = Status::Feasible;
    verdict.objective = price;
    verdict.bound = std::min(verdict.bound, price);
    verdict.inputs = inputFingerprint(project);
    verdict.places = placesFingerprint(lineup);
    verdict.repeatable = verdict.repeatable && sameTeams(result.lineup, lineup);
    result.lineup = lineup;
    result.assessment = assessment;
}

} // namespace

void TeamExchange::join(int run) {
    const ComparisonRun& joining = m_comparison.runs.at(run);
    const Method method = joining.settings.method;
    if ((method != Method::Hybrid && method != Method::Paper) || joining.result.verdict.status == Status::Infeasible)
        return;
    Member& member = m_members[run];
    member.project = m_comparison.project;
    member.project.settings = joining.settings;
    member.problem = solve::buildProblem(member.project, joining.result.profile);
}

void TeamExchange::offer(const Lineup& lineup) {
    if (!lineup.isEmpty())
        m_pool.append(lineup);
    for (auto& [run, member] : m_members)
        takeBest(member, m_comparison.runs[run].result);
}

void TeamExchange::takeBest(Member& member, FormResult& result) const {
    const double before = member.price;
    for (; member.priced < m_pool.size(); ++member.priced) {
        const solve::Assignment teams = solve::toAssignment(member.problem, m_pool[member.priced], result.profile);
        if (std::ranges::count(teams, solve::nowhere) > 0)
            continue;
        // The earliest of equally good teams stay, so that a tie does not look like a difference.
        const solve::Evaluator state(member.problem, teams);
        if (state.isLegal() && state.objective() < member.price - tolerance(state.objective())) {
            member.held = teams;
            member.price = state.objective();
        }
    }
    if (member.price < before) {
        giveTeams(result, member.project,
                  solve::toLineup(member.problem, member.held, result.profile, member.project.lineup), member.price);
    }
}

bool TeamExchange::refine(solve::Warmth warmth, int threads, const StopSignal& stop) {
    const bool cold = warmth == solve::Warmth::Cold;
    std::vector<int> runs;
    for (const auto& [run, member] : m_members) {
        if (m_comparison.at(run).result.verdict.status == Status::Feasible && !member.held.empty() &&
            !(cold && member.held == member.polished))
            runs.push_back(run);
    }
    // One seed for all, so that runs with the same objective make the same moves.
    const std::uint64_t seed = Random(m_comparison.project.settings.seed, ++m_rounds).next();
    std::vector<Lineup> found(runs.size());
    runInParallel(static_cast<int>(runs.size()), threadCount(threads), [&](int index) {
        Member& member = m_members.at(runs[index]);
        const solve::Assignment teams = solve::refine(member.problem, member.held, warmth, seed, stop);
        if (cold)
            member.polished = teams;
        found[index] =
            solve::toLineup(member.problem, teams, m_comparison.at(runs[index]).result.profile, member.project.lineup);
    });
    m_pool.append(QList<Lineup>(found.begin(), found.end()));
    offer({});
    return !runs.empty();
}

} // namespace evensides
