#include "core/compare/team_exchange.h"

#include "core/metrics/team_matching.h"
#include "core/season/bench.h"
#include "core/season/bench_choice.h"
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
    for (const DivisionPart& division : partsAsPlanned(member.project, joining.result.profile)) {
        const DivisionPart part = withoutBench(division, chooseBench(division, Goal::Fresh));
        member.divisions.push_back({part, solve::buildProblem(part.project, part.profile)});
    }
}

void TeamExchange::offer(const Lineup& lineup) {
    Project offered = m_comparison.project;
    offered.lineup = lineup;
    const QList<DivisionPart> parts = lineup.isEmpty() ? QList<DivisionPart>() : partsAsPlanned(offered, {});
    for (qsizetype division = 0; division < parts.size(); ++division)
        m_pool.append({division, parts[division].project.lineup});
    for (auto& [run, member] : m_members)
        takeBest(member, m_comparison.runs[run].result);
}

void TeamExchange::takeBest(Member& member, FormResult& result) const {
    bool gained = false;
    for (; member.priced < m_pool.size(); ++member.priced) {
        Holding& own = member.divisions[m_pool[member.priced].first];
        const solve::Assignment teams =
            solve::toAssignment(own.problem, m_pool[member.priced].second, own.part.profile);
        if (std::ranges::count(teams, solve::nowhere) > 0)
            continue;
        // The earliest of equally good teams stay, so that a tie does not look like a difference.
        const solve::Evaluator state(own.problem, teams);
        if (state.isLegal() && state.objective() < own.price - tolerance(state.objective())) {
            own.held = teams;
            own.price = state.objective();
            gained = true;
        }
    }
    if (!gained || std::ranges::any_of(member.divisions, [](const Holding& own) { return own.held.empty(); }))
        return;
    QList<DivisionPart> parts;
    double price = 0;
    for (const Holding& own : member.divisions) {
        parts.append(own.part);
        parts.back().project.lineup = labelTeams(
            solve::toLineup(own.problem, own.held, own.part.profile, own.part.project.lineup), own.part, false);
        price += own.price;
    }
    giveTeams(result, member.project, joinLineups(parts), price);
}

bool TeamExchange::refine(solve::Warmth warmth, int threads, const StopSignal& stop) {
    const bool cold = warmth == solve::Warmth::Cold;
    std::vector<Holding*> searches;
    std::vector<std::pair<qsizetype, Lineup>> found;
    for (auto& [run, member] : m_members) {
        for (qsizetype division = 0; division < std::ssize(member.divisions); ++division) {
            Holding& own = member.divisions[division];
            if (m_comparison.at(run).result.verdict.status == Status::Feasible && !own.held.empty() &&
                !(cold && own.held == own.polished)) {
                searches.push_back(&own);
                found.emplace_back(division, Lineup());
            }
        }
    }
    // One seed for all, so that runs with the same objective make the same moves.
    const std::uint64_t seed = Random(m_comparison.project.settings.seed, ++m_rounds).next();
    runInParallel(static_cast<int>(searches.size()), threadCount(threads), [&](int index) {
        Holding& own = *searches[index];
        const solve::Assignment teams = solve::refine(own.problem, own.held, warmth, seed, stop);
        if (cold)
            own.polished = teams;
        found[index].second = solve::toLineup(own.problem, teams, own.part.profile, {});
    });
    m_pool.append(QList<std::pair<qsizetype, Lineup>>(found.begin(), found.end()));
    offer({});
    return !searches.empty();
}

} // namespace evensides
