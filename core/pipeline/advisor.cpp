#include "core/pipeline/advisor.h"

#include "core/solve/model/evaluator.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"
#include "core/support/error.h"

namespace evensides {
namespace {

/// The sizes that the settings ask for if they fit the lineup, which may be older than they are; otherwise any.
QList<SizeRange> sizesFor(const Project& project) {
    const qsizetype teams = project.lineup.teams.size();
    try {
        QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
        return sizes.size() == teams ? sizes : QList<SizeRange>(teams, {0, project.roster.activeCount()});
    } catch (const InputError&) {
        return {teams, SizeRange{0, project.roster.activeCount()}};
    }
}

/// Every player is a unit of their own here, since a move by hand may split those who must be together.
solve::Problem looseProblem(const Project& project, const Profile& profile) {
    solve::RuleSet rules{.sizes = sizesFor(project)};
    rules.terms = solve::demandsOf(project, static_cast<int>(rules.sizes.size()));
    for (Demands& demands : rules.terms)
        demands.groups.clear();
    solve::Problem problem = solve::constrain(rules, profile);
    solve::addObjective(problem, project, profile);
    return problem;
}

bool isBetter(const PricedTransfer& first, const PricedTransfer& second) {
    return std::pair(first.breaksRules, first.cost) < std::pair(second.breaksRules, second.cost);
}

} // namespace

struct Advisor::Pricing {
    Profile profile;
    QSet<PlayerId> locked;
    solve::Problem problem;
    solve::Evaluator state;
    /// Per player, those who must be on the same team.
    std::vector<std::vector<int>> partners;

    Pricing(const Project& project, const Profile& players)
        : profile(players), locked(project.lineup.locked), problem(looseProblem(project, players)),
          state(problem, solve::toAssignment(problem, project.lineup, players)), partners(players.players.size()) {
        for (const Demands& demands : solve::demandsOf(project, problem.teamCount())) {
            for (const QList<PlayerId>& group : demands.groups) {
                const std::vector<int> rows = solve::rowsOf(group, profile);
                for (const int row : rows)
                    std::ranges::remove_copy(rows, std::back_inserter(partners[row]), row);
            }
        }
    }

    std::optional<int> placedRow(PlayerId player) const {
        const auto row = profile.rowOf(player);
        return row && state.teamOf(*row) != solve::nowhere ? row : std::nullopt;
    }

    bool isLocked(int row) const { return locked.contains(profile.players[row]); }

    /// How many more of the player's partners are elsewhere after swapping with the other.
    int partnersLost(int row, int other) const {
        int lost = 0;
        for (const int partner : partners[row]) {
            if (partner != other)
                lost += (state.teamOf(partner) == state.teamOf(row) ? 1 : 0) -
                        (state.teamOf(partner) == state.teamOf(other) ? 1 : 0);
        }
        return lost;
    }

    PricedTransfer priceSwap(int row, int other) const {
        solve::Exchange exchange;
        exchange.reset(state.teamOf(row), state.teamOf(other));
        exchange.fromFirst.add(row);
        exchange.fromSecond.add(other);
        const solve::Evaluator::CountChange change = state.change(exchange);
        return {{profile.players[row], TeamId{exchange.second}, profile.players[other]},
                change.cost,
                change.violation > 0 || partnersLost(row, other) > 0 || partnersLost(other, row) > 0};
    }

    PricedTransfer priceMove(int row, solve::TeamIndex to) const {
        solve::Exchange exchange;
        exchange.reset(state.teamOf(row), to);
        exchange.fromFirst.add(row);
        const solve::Evaluator::CountChange change = state.change(exchange);
        return {{profile.players[row], TeamId{to}, {}}, change.cost, change.violation > 0 || !partners[row].empty()};
    }

    /// Those who are placed and not locked, from the team that is furthest from its targets on.
    std::vector<int> movableRows() const {
        std::vector<double> distances(problem.teams.size());
        for (solve::TeamIndex team = 0; team < problem.teamCount(); ++team) {
            for (const double deviation : state.imbalance().deviationsOf(team))
                distances[team] += std::abs(deviation);
        }
        std::vector<int> rows;
        for (int row = 0; row < problem.unitCount(); ++row) {
            if (state.teamOf(row) != solve::nowhere && !isLocked(row))
                rows.push_back(row);
        }
        std::ranges::stable_sort(rows, std::greater(), [&](int row) { return distances[state.teamOf(row)]; });
        return rows;
    }
};

Advisor::Advisor(const Project& project, const Profile& profile)
    : m_pricing(std::make_unique<Pricing>(project, profile)) {}

Advisor::~Advisor() = default;

QList<PricedTransfer> Advisor::bestSwaps(PlayerId player, int count) const {
    const auto row = m_pricing->placedRow(player);
    QList<PricedTransfer> swaps;
    for (int other = 0; row && other < m_pricing->problem.unitCount(); ++other) {
        const solve::TeamIndex team = m_pricing->state.teamOf(other);
        if (team != solve::nowhere && team != m_pricing->state.teamOf(*row) && !m_pricing->isLocked(other))
            swaps.append(m_pricing->priceSwap(*row, other));
    }
    std::ranges::stable_sort(swaps, isBetter);
    return swaps.mid(0, count);
}

std::optional<PricedTransfer> Advisor::cheapestGrant(const Link& request) const {
    const auto asker = m_pricing->placedRow(request.from);
    const auto wished = m_pricing->placedRow(request.to);
    const solve::Evaluator& state = m_pricing->state;
    if (!asker || !wished || state.teamOf(*asker) == state.teamOf(*wished))
        return {};
    std::optional<PricedTransfer> best;
    for (const auto& [mover, host] : {std::pair(*asker, *wished), std::pair(*wished, *asker)}) {
        for (const int other : state.members(state.teamOf(host))) {
            if (other == host || m_pricing->isLocked(mover) || m_pricing->isLocked(other))
                continue;
            const PricedTransfer swap = m_pricing->priceSwap(mover, other);
            if (!best || isBetter(swap, *best))
                best = swap;
        }
    }
    return best;
}

QList<PricedTransfer> Advisor::bestImprovements(int count) const {
    constexpr std::size_t mostPrices = 1'000'000;
    // Less than this would not show in any figure.
    const double leastGain = 0.02 * m_pricing->problem.scale / m_pricing->problem.teamCount();
    const solve::Evaluator& state = m_pricing->state;
    const std::vector<int> rows = m_pricing->movableRows();
    QList<PricedTransfer> gains;
    const auto consider = [&](const PricedTransfer& change) {
        if (!change.breaksRules && change.cost < -leastGain)
            gains.append(change);
    };
    for (std::size_t first = 0; first < rows.size() && first * rows.size() < mostPrices; ++first) {
        const solve::TeamIndex own = state.teamOf(rows[first]);
        for (solve::TeamIndex team = 0; team < m_pricing->problem.teamCount(); ++team) {
            if (team != own)
                consider(m_pricing->priceMove(rows[first], team));
        }
        for (std::size_t second = first + 1; second < rows.size(); ++second) {
            if (state.teamOf(rows[second]) != own)
                consider(m_pricing->priceSwap(rows[first], rows[second]));
        }
    }
    std::ranges::stable_sort(gains, isBetter);
    QList<PricedTransfer> best;
    QSet<PlayerId> named;
    for (auto gain = gains.cbegin(); gain != gains.cend() && best.size() < count; ++gain) {
        const Transfer& transfer = gain->transfer;
        const QSet<PlayerId> players{transfer.player, transfer.partner.value_or(transfer.player)};
        if (!named.intersects(players)) {
            named += players;
            best.append(*gain);
        }
    }
    return best;
}

Lineup withTransfer(Lineup lineup, const Transfer& transfer) {
    const auto from = lineup.teamOf(transfer.player);
    lineup.places.insert(transfer.player, transfer.to);
    if (transfer.partner && from) {
        lineup.places.insert(*transfer.partner, *from);
    } else if (transfer.partner) {
        lineup.places.remove(*transfer.partner);
        lineup.locked.remove(*transfer.partner);
    }
    return lineup;
}

} // namespace evensides
