#include "core/solve/search/annealer.h"

#include "core/solve/search/moves.h"
#include "core/support/parallel.h"

namespace evensides::solve {

Annealer::Annealer(const Evaluator& start, const PrincipalAxes& axes, Incumbent best, Random random, int lanes,
                   int threads)
    : m_state(start), m_best(std::move(best)), m_random(random), m_threads(threads),
      m_hasBonds(start.problem().hasBonds()),
      m_movesPairs(std::ranges::any_of(start.problem().tallies, &Tally::neverOne)) {
    const Problem& problem = start.problem();
    double bonds = 0;
    double tallies = 0;
    for (UnitIndex unit = 0; unit < problem.unitCount(); ++unit) {
        if (!problem.units[unit].isFixed())
            m_movable.push_back(unit);
        bonds += static_cast<double>(problem.units[unit].bonds.size()) / problem.unitCount();
        tallies += static_cast<double>(problem.units[unit].tallies.size()) / problem.unitCount();
    }
    // Beyond a few thousand units, following a bond misses the cache.
    m_workPerSwap = 30 + (problem.unitCount() > 4000 ? 75 : 45) * std::min(bonds, 30.0);
    constexpr double usualTallies = 4;
    m_workPerPrice =
        40 + 8.0 * problem.columnCount() + 10 * std::max(0.0, tallies - usualTallies) + 4.0 * problem.timeCount;
    if (axes.count() > 0)
        m_scanners.assign(lanes, SubsetScanner(axes));

    // Larger clouds fall out of the cache, and would make Stop wait.
    constexpr double mostPoints = 300'000;
    constexpr double mostPerTeam = 6000;
    const int teamSize = (problem.playerCount() - 1) / problem.teamCount() + 1;
    m_mostPerTeam = static_cast<int>(std::clamp(mostPoints / problem.teamCount(), 16.0, mostPerTeam));
    // Groups of friends leave a team few pieces, and so few subsets of any size.
    const int half = std::clamp(teamSize / 2, 1, UnitList::capacity / 2);
    while (m_deepest < half && (m_hasBonds || combinations(std::min(teamSize, 32), m_deepest + 1) <= m_mostPerTeam))
        ++m_deepest;
    m_best.offer(m_state);
}

void Annealer::step(const Phase& phase) {
    const double before = work();
    m_hope =
        m_random.chance(0.1) ? infinity : m_state.imbalance().value(Measure::Exact) / m_state.problem().teamCount();
    const bool scans = m_scanCredit > 0 && !m_scanners.empty();
    scans ? tryTrades(phase) : trySwaps(phase);
    m_scanCredit += (work() - before) * (scans ? phase.scanShare - 1 : phase.scanShare);
    m_best.offer(m_state);
}

double Annealer::temperature(const Phase& phase) const {
    return std::max(phase.temperature, phase.relativeTemperature * m_state.imbalance().value(Measure::Exact) /
                                           m_state.problem().teamCount());
}

bool Annealer::attempt(const Exchange& exchange, const Phase& phase, double allowance) {
    // Most proposals part friends for far more than two teams' balance could give back.
    const double bonds = m_hasBonds ? m_state.bondChange(exchange) : 0;
    if (bonds > allowance + m_hope)
        return false;
    m_swapWork += m_workPerPrice;
    const Evaluator::CountChange counted = m_state.countChange(exchange);
    if (counted.violation > 0)
        return false;
    if (bonds + counted.cost + phase.balanceWeight * m_state.imbalanceChange(exchange, phase.measure) > allowance)
        return false;
    m_swapWork += 3 * m_workPerPrice;
    m_state.apply(exchange);
    // With few teams the chain passes its best moments quickly; with many, the end of a step is often enough.
    constexpr int mostWatchedTeams = 24;
    if (m_state.problem().teamCount() <= mostWatchedTeams)
        m_best.offer(m_state);
    return true;
}

void Annealer::trySwaps(const Phase& phase) {
    constexpr int batch = 128;
    const double heat = temperature(phase);
    Exchange exchange;
    for (int turn = 0; turn < batch && !m_movable.empty(); ++turn) {
        const UnitIndex unit = m_random.pick(m_movable);
        const TeamIndex to = temptingTeam(m_state, unit, m_random);
        const auto propose = m_hasBonds && m_random.chance(0.45)    ? proposeGroupSwap
                             : m_movesPairs && m_random.chance(0.3) ? proposePairSwap
                                                                    : proposeSwap;
        if (propose(m_state, unit, to, m_random, exchange))
            attempt(exchange, phase, heat * m_random.exponential());
    }
    m_swapWork += m_workPerSwap * batch;
}

int Annealer::pickHeadCount() {
    return m_random.chance(m_hasBonds ? 0.2 : 0.4) ? m_depth : 1 + m_random.below(m_depth);
}

void Annealer::tryTrades(const Phase& phase) {
    const int lanes = static_cast<int>(m_scanners.size());
    const int teams = m_state.problem().teamCount();
    std::vector<int> headCounts(lanes);
    std::vector<double> works(lanes);
    const std::uint64_t seed = m_random.next();
    std::ranges::generate(headCounts, [this] { return pickHeadCount(); });
    std::ranges::sort(headCounts, std::greater());
    runInParallel(lanes, m_threads, [&](int lane) {
        Random random(seed, lane);
        works[lane] = m_scanners[lane].scan(m_state, headCounts[lane], m_mostPerTeam, random);
    });

    struct Offer {
        float change;
        int lane;
        int trade;
    };
    std::vector<Offer> offers;
    for (int lane = 0; lane < lanes; ++lane) {
        m_scanWork += works[lane];
        for (int trade = 0; trade < std::ssize(m_scanners[lane].trades()); ++trade)
            offers.push_back({m_scanners[lane].trades()[trade].change, lane, trade});
    }
    std::ranges::stable_sort(offers, {}, &Offer::change);

    // A few teams soon run out of trades that cost little, and would stay as they are for the rest of the run.
    constexpr int mostStallingTeams = 8;
    const bool mayStall = teams <= mostStallingTeams && !m_hasBonds && m_state.problem().moveCost == 0;
    const double heat = temperature(phase) * (mayStall ? 1 + m_idleScans / 2.0 : 1);
    std::vector<char> changed(teams);
    int accepted = 0;
    Exchange exchange;
    for (const Offer& offer : offers) {
        const SubsetScanner::Trade& trade = m_scanners[offer.lane].trades()[offer.trade];
        m_scanWork += 40;
        if (changed[trade.first.team] != 0 || changed[trade.second.team] != 0)
            continue;
        m_scanners[offer.lane].describe(trade, exchange);
        m_scanWork += m_workPerSwap * (1 + headCounts[offer.lane]) / 2;
        if (attempt(exchange, phase, heat * m_random.exponential())) {
            changed[exchange.first] = changed[exchange.second] = 1;
            ++accepted;
        }
    }
    m_idleScans = accepted > 0 ? 0 : m_idleScans + 1;
    constexpr double busyShare = 0.3;
    if (accepted < busyShare * teams || m_random.chance(0.05))
        m_depth = std::min(m_depth + 1, m_deepest);
}

} // namespace evensides::solve
