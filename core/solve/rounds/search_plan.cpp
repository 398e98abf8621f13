#include "core/solve/rounds/search_plan.h"

#include "core/solve/rounds/latin_rounds.h"
#include "core/solve/rounds/plan_chain.h"
#include "core/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numeric>

namespace evensides::solve {
namespace {

Plan dealtPlan(const RoundsProblem& problem) {
    Plan plan;
    for (const RoundProblem& round : problem.rounds)
        plan.push_back(round.start);
    return plan;
}

/// Takes from `latinRounds` those that the rules allow. Shuffled, or the roster's first player would always be on the
/// first team, whatever the seed.
Plan latinPlan(const RoundsProblem& problem, Random random) {
    Plan plan = dealtPlan(problem);
    const int teams = problem.rounds.front().problem.teamCount();
    const auto latin = latinRounds(problem.earlier.playerCount(), teams);
    std::vector<int> places(latin.front().size());
    std::iota(places.begin(), places.end(), 0);
    random.shuffle(places);
    for (std::size_t index = 0; index < std::min(plan.size(), latin.size()); ++index) {
        const RoundProblem& round = problem.rounds[index];
        const int shift = random.below(teams);
        Assignment assignment;
        for (const Unit& unit : round.problem.units)
            assignment.push_back((latin[index][places[round.numbers[unit.players.front()]]] + shift) % teams);
        if (Evaluator(round.problem, assignment).isLegal())
            plan[index] = assignment;
    }
    return plan;
}

/// Nothing but the rules tells one legal assignment from another.
bool isIndifferent(const RoundProblem& round) {
    const Problem& problem = round.problem;
    const auto isZero = [](double value) { return value == 0; };
    const auto hasCosts = [](const Unit& unit) { return !unit.bonds.empty() || !unit.teamCosts.empty(); };
    return std::ranges::all_of(problem.unitValues, isZero) && std::ranges::none_of(problem.units, hasCosts) &&
           problem.timeCount == 0 && std::ranges::all_of(problem.tallies, &Tally::hard);
}

double planWork(double seats) {
    return std::min({std::pow(seats, 2) * 1e5, 1.5e9 * std::sqrt(seats / 150), 1.2e10});
}

} // namespace

Plan searchPlan(const RoundsProblem& problem, const PlanOptions& options, const StopSignal& stop) {
    Plan dealt = dealtPlan(problem);
    if (problem.rounds.front().problem.teamCount() < 2)
        return dealt;
    // Beyond this, a step of the tabu search takes too long, and annealing needs all the work for one chain.
    constexpr double mostSeatsOfSmallPlan = 1500;
    constexpr int mostPlayersOfSmallPlan = 200;
    constexpr int chainsOfSmallPlan = 4;
    constexpr int meetings = 100;
    const double seats = static_cast<double>(dealt.size()) * problem.earlier.playerCount();
    const bool isSmall = seats <= mostSeatsOfSmallPlan && problem.earlier.playerCount() <= mostPlayersOfSmallPlan;
    const bool onlyRepeats = std::ranges::all_of(problem.rounds, isIndifferent);
    const double untangleShare = !isSmall ? 0 : onlyRepeats ? 0.8 : 0.1;
    const int count = isSmall ? chainsOfSmallPlan : 1;
    std::deque<PlanChain> chains;
    for (int chain = 0; chain < count; ++chain)
        chains.emplace_back(problem, chain == 0 ? latinPlan(problem, Random(options.seed)) : dealt,
                            Random(options.seed, chain), untangleShare, onlyRepeats);

    double bound = problem.repeatCost * static_cast<double>(fewestRepeats(problem)) / Meetings::once + 1e-9;
    for (const RoundProblem& round : problem.rounds)
        bound += round.problem.fixedCost / round.problem.softUnit();
    const auto isOver = [&](const PlanChain& chain) { return chain.bestObjective() <= bound || stop.raised(); };
    const std::optional<double> seconds = stop.secondsLeft();
    const auto progressOf = [&, work = planWork(seats)](const PlanChain& chain) {
        return seconds ? 1 - stop.secondsLeft().value_or(0) / *seconds : chain.work() * count / work;
    };
    // Under a time limit, chains that find no thread would wait until their turn is over.
    const int running = seconds ? std::min(count, options.threads) : count;
    for (int meeting = 1; meeting <= meetings && std::ranges::none_of(chains, isOver); ++meeting) {
        const double until = 1.0 * meeting / meetings;
        runInParallel(running, options.threads, [&](int index) {
            PlanChain& chain = chains[chains.size() - 1 - index];
            for (double progress = progressOf(chain); progress < until && !isOver(chain); progress = progressOf(chain))
                chain.step(progress);
        });
        if (options.onProgress)
            options.onProgress(until);
    }
    return std::ranges::min_element(chains, {}, &PlanChain::bestObjective)->best();
}

} // namespace evensides::solve
