#include "core/solve/search/search.h"

#include "core/solve/search/annealer.h"

#include <utility>

namespace evensides::solve {
namespace {

constexpr int largeLeague = 500;
/// Until then the chains are too hot for a lead to mean anything.
constexpr double selectFrom = 0.4;

/// Chains, or lanes side by side, of a run that must repeat on any number of threads. Without requests, eight were
/// measured to be less fair than four for the same work.
int fixedWidth(const Problem& problem) {
    return problem.friends.isEmpty() ? 4 : 8;
}

double guideValue(const Annealer& chain) {
    return chain.state().imbalance().value(Measure::Sharp) + chain.state().softCost();
}

/// The chain that is furthest behind goes on from the one that is furthest ahead.
void replaceWorst(std::vector<Annealer>& chains) {
    const auto [ahead, behind] = std::ranges::minmax_element(chains, {}, guideValue);
    if (ahead != behind)
        behind->jumpTo(ahead->state().assignment());
}

} // namespace

void search(const Evaluator& start, const PrincipalAxes& axes, Temper temper, const SearchPlan& plan,
            const StopSignal& stop, Incumbent& best) {
    const Problem& problem = start.problem();
    // A large league needs all the work for one chain, and its scans are long enough to share out. The clock makes
    // runs differ anyway, so a timed run may fit itself to the threads.
    const bool large = problem.playerCount() > largeLeague;
    const int width = plan.work ? fixedWidth(problem) : plan.threads;
    const int chainCount = large ? 1 : width;
    std::vector<Annealer> chains;
    chains.reserve(chainCount);
    for (int chain = 0; chain < chainCount; ++chain)
        chains.emplace_back(start, axes, best, Random(plan.seed, chain), large ? width : 1, large ? plan.threads : 1);

    const Schedule schedule(problem, temper);
    bool polishing = false;
    const auto meet = [&](double progress) {
        if (progress >= Schedule::polishFrom - 1e-9 && !std::exchange(polishing, true) && best.exists())
            chains.front().jumpTo(best.assignment());
        else if (progress > selectFrom && !polishing)
            replaceWorst(chains);
    };
    runInTurns(
        problem, chains, plan, stop, best, [&](Annealer& chain, double progress) { chain.step(schedule.at(progress)); },
        meet);
}

} // namespace evensides::solve
