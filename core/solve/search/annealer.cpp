#include "core/solve/search/annealer.h"

#include "core/support/parallel.h"

namespace evensides::solve {

Annealer::Annealer(const Evaluator& start, const PrincipalAxes& axes, Incumbent best, Random random, int lanes,
                   int threads)
    : m_state(start), m_best(std::move(best)), m_random(random), m_threads(threads),
      m_hasBonds(start.problem().hasBonds()), m_lanes(lanes, SwapLane(start.problem())) {
    const Problem& problem = start.problem();
    // Measured: following requests is hard to predict for the processor, and in a large league misses the cache too.
    if (!problem.friends.isEmpty())
        m_slowness = 2.6 + 0.25 * std::max(0.0, std::log10(problem.unitCount() / 600.0));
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
    m_hope = m_random.chance(m_state.problem().friends.isEmpty() ? 0.1 : 0.04)
                 ? infinity
                 : m_state.imbalance().value(Measure::Exact) / m_state.problem().teamCount();
    const bool scans = m_scanCredit > 0 && !m_scanners.empty();
    if (scans)
        tryTrades(phase);
    else if (m_lanes.size() > 1)
        trySwapsSideBySide(phase);
    else
        trySwaps(phase);
    m_scanCredit += (work() - before) * (scans ? phase.scanShare - 1 : phase.scanShare);
    m_best.offer(m_state);
}

double Annealer::temperature(const Phase& phase) const {
    return std::max(phase.temperature, phase.relativeTemperature * m_state.imbalance().value(Measure::Exact) /
                                           m_state.problem().teamCount());
}

double Annealer::work() const {
    double work = m_ownWork;
    for (const SwapLane& lane : m_lanes)
        work += lane.work();
    return m_slowness * work;
}

bool Annealer::attempt(const SwapLane::Offer& offer, const Phase& phase) {
    if (!m_lanes.front().passes(m_state, offer, phase, m_hope))
        return false;
    apply(offer.exchange);
    return true;
}

void Annealer::apply(const Exchange& exchange) {
    m_ownWork += 3 * m_lanes.front().workPerPrice();
    m_state.apply(exchange);
    // With few teams the chain passes its best moments quickly; with many, the end of a step is often enough.
    constexpr int mostWatchedTeams = 24;
    if (m_state.problem().teamCount() <= mostWatchedTeams)
        m_best.offer(m_state);
}

void Annealer::trySwaps(const Phase& phase) {
    constexpr int batch = 128;
    const double heat = temperature(phase);
    SwapLane::Offer offer;
    for (int turn = 0; turn < batch; ++turn) {
        if (m_lanes.front().propose(m_state, phase, heat, m_hope, m_random, offer))
            apply(offer.exchange);
    }
}

/// Few proposals pass, and in a large league those seldom touch the same teams. So the lanes sift proposals against
/// one state, and what passed is judged again, one by one, against the state as it then is.
void Annealer::trySwapsSideBySide(const Phase& phase) {
    const int lanes = static_cast<int>(m_lanes.size());
    const int batch = std::clamp(2 * m_state.problem().unitCount(), 2000, 40'000) / lanes;
    const double heat = temperature(phase);
    const std::uint64_t seed = m_random.next();
    runInParallel(lanes, m_threads,
                  [&](int lane) { m_lanes[lane].gather(m_state, batch, phase, heat, m_hope, Random(seed, lane)); });
    const auto areStillOn = [&](const UnitList& units, TeamIndex team) {
        return std::ranges::all_of(units, [&](UnitIndex unit) { return m_state.teamOf(unit) == team; });
    };
    for (const SwapLane& lane : m_lanes) {
        for (const SwapLane::Offer& offer : lane.gathered()) {
            const Exchange& exchange = offer.exchange;
            if (areStillOn(exchange.fromFirst, exchange.first) && areStillOn(exchange.fromSecond, exchange.second))
                attempt(offer, phase);
        }
    }
}

int Annealer::pickHeadCount() {
    return m_random.chance(m_hasBonds ? 0.12 : 0.4) ? m_depth : 1 + m_random.below(m_depth);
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
        m_ownWork += works[lane];
        for (int trade = 0; trade < std::ssize(m_scanners[lane].trades()); ++trade)
            offers.push_back({m_scanners[lane].trades()[trade].change, lane, trade});
    }
    std::ranges::sort(offers, {}, [](const Offer& offer) { return std::tuple(offer.change, offer.lane, offer.trade); });

    // A few teams soon run out of trades that cost little, and would stay as they are for the rest of the run.
    constexpr int mostStallingTeams = 8;
    const bool mayStall = teams <= mostStallingTeams && !m_hasBonds && m_state.problem().moveCost == 0;
    const double heat = temperature(phase) * (mayStall ? 1 + m_idleScans / 2.0 : 1);
    std::vector<char> changed(teams);
    int accepted = 0;
    SwapLane::Offer described;
    for (const Offer& offer : offers) {
        const SubsetScanner::Trade& trade = m_scanners[offer.lane].trades()[offer.trade];
        m_ownWork += 40;
        if (changed[trade.first.team] != 0 || changed[trade.second.team] != 0)
            continue;
        m_scanners[offer.lane].describe(trade, described.exchange);
        m_ownWork += m_lanes.front().workPerSwap() * (1 + headCounts[offer.lane]) / 2;
        described.allowance = heat * m_random.exponential();
        if (attempt(described, phase)) {
            changed[trade.first.team] = changed[trade.second.team] = 1;
            ++accepted;
        }
    }
    m_idleScans = accepted > 0 ? 0 : m_idleScans + 1;
    constexpr double busyShare = 0.3;
    if (accepted < busyShare * teams || m_random.chance(0.05))
        m_depth = std::min(m_depth + 1, m_deepest);
}

} // namespace evensides::solve
