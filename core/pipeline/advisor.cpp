#include "core/pipeline/advisor.h"

#include "core/jobs/divisions.h"
#include "core/season/bench.h"
#include "core/season/history.h"
#include "core/solve/model/evaluator.h"
#include "core/solve/model/job_costs.h"
#include "core/solve/model/lineups.h"
#include "core/solve/model/objective.h"

namespace evensides {
namespace {

/// The sizes that the settings ask for if they fit the lineup, which may be older than they are; otherwise any.
QList<SizeRange> sizesFor(const Project& project) {
    const qsizetype teams = project.lineup.teams.size();
    const QList<SizeRange> sizes = teamSizesIfPossible(project);
    return sizes.size() == teams ? sizes : QList<SizeRange>(teams, {0, project.roster.activeCount()});
}

/// Every player is a unit of their own here, since a move by hand may split those who must be together.
solve::Problem looseProblem(const Project& project, const Profile& profile) {
    solve::RuleSet rules{.sizes = sizesFor(project)};
    rules.terms = solve::demandsOf(project, static_cast<int>(rules.sizes.size()));
    for (Demands& demands : rules.terms)
        demands.groups.clear();
    solve::Problem problem = solve::constrain(rules, profile);
    solve::addObjective(problem, project, profile);
    solve::holdTimes(problem, project);
    return problem;
}

bool isBetter(const PricedTransfer& first, const PricedTransfer& second) {
    return std::pair(first.breaksRules, first.cost) < std::pair(second.breaksRules, second.cost);
}

} // namespace

/// Of one division, whose players change teams only among themselves.
struct Advisor::Pricing {
    /// By the problem's teams, their ids in the whole lineup.
    QList<TeamId> teams;
    Profile profile;
    QSet<PlayerId> locked;
    solve::Problem problem;
    solve::Evaluator state;
    /// Per player, those who must be on the same team.
    std::vector<std::vector<int>> partners;

    explicit Pricing(const DivisionPart& part)
        : teams(part.teams), profile(part.profile), locked(part.project.lineup.locked),
          problem(looseProblem(part.project, profile)),
          state(problem, solve::toAssignment(problem, part.project.lineup, profile)), partners(profile.players.size()) {
        for (const Demands& demands : solve::demandsOf(part.project, problem.teamCount())) {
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
        return {{profile.players[row], teams[exchange.second], profile.players[other]},
                change.cost,
                change.violation > 0 || partnersLost(row, other) > 0 || partnersLost(other, row) > 0};
    }

    PricedTransfer priceMove(int row, solve::TeamIndex to) const {
        solve::Exchange exchange;
        exchange.reset(state.teamOf(row), to);
        exchange.fromFirst.add(row);
        const solve::Evaluator::CountChange change = state.change(exchange);
        return {{profile.players[row], teams[to], {}}, change.cost, change.violation > 0 || !partners[row].empty()};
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

    /// Looks at about so many swaps at most.
    QList<PricedTransfer> gains(std::size_t mostPrices) const {
        // Less than this would not show in any figure.
        const double leastGain = 0.02 * problem.softUnit();
        const std::vector<int> rows = movableRows();
        QList<PricedTransfer> found;
        const auto consider = [&](const PricedTransfer& change) {
            if (!change.breaksRules && change.cost < -leastGain)
                found.append(change);
        };
        for (std::size_t first = 0; first < rows.size() && first * rows.size() < mostPrices; ++first) {
            const solve::TeamIndex own = state.teamOf(rows[first]);
            for (solve::TeamIndex team = 0; team < problem.teamCount(); ++team) {
                if (team != own)
                    consider(priceMove(rows[first], team));
            }
            for (std::size_t second = first + 1; second < rows.size(); ++second) {
                if (state.teamOf(rows[second]) != own)
                    consider(priceSwap(rows[first], rows[second]));
            }
        }
        return found;
    }
};

Advisor::Advisor(const Project& project, const Profile& profile) {
    for (const DivisionPart& division : partsAsPlaced(beforeTheseTeams(project), profile)) {
        const DivisionPart part = withoutBench(division);
        if (!part.teams.isEmpty() && !part.profile.players.empty())
            m_divisions.push_back(std::make_unique<Pricing>(part));
    }
}

Advisor::~Advisor() = default;

QList<PricedTransfer> Advisor::bestSwaps(PlayerId player, int count, std::optional<TeamId> into) const {
    QList<PricedTransfer> swaps;
    for (const auto& pricing : m_divisions) {
        const auto row = pricing->placedRow(player);
        for (int other = 0; row && other < pricing->problem.unitCount(); ++other) {
            const solve::TeamIndex team = pricing->state.teamOf(other);
            if (team == solve::nowhere || team == pricing->state.teamOf(*row) || pricing->isLocked(other))
                continue;
            if (!into || pricing->teams.at(team) == *into)
                swaps.append(pricing->priceSwap(*row, other));
        }
    }
    std::ranges::stable_sort(swaps, isBetter);
    return swaps.mid(0, count);
}

std::optional<PricedTransfer> Advisor::cheapestGrant(const Link& request) const {
    std::optional<PricedTransfer> best;
    for (const auto& pricing : m_divisions) {
        const auto asker = pricing->placedRow(request.from);
        const auto wished = pricing->placedRow(request.to);
        const solve::Evaluator& state = pricing->state;
        if (!asker || !wished || state.teamOf(*asker) == state.teamOf(*wished))
            continue;
        for (const auto& [mover, host] : {std::pair(*asker, *wished), std::pair(*wished, *asker)}) {
            for (const int other : state.members(state.teamOf(host))) {
                if (other == host || pricing->isLocked(mover) || pricing->isLocked(other))
                    continue;
                const PricedTransfer swap = pricing->priceSwap(mover, other);
                if (!best || isBetter(swap, *best))
                    best = swap;
            }
        }
    }
    return best;
}

QList<PricedTransfer> Advisor::bestImprovements(int count) const {
    constexpr std::size_t mostPrices = 1'000'000;
    QList<PricedTransfer> gains;
    for (const auto& pricing : m_divisions)
        gains += pricing->gains(mostPrices / m_divisions.size());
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
    if (lineup.benched.remove(transfer.player) && transfer.partner && !from)
        lineup.benched.insert(*transfer.partner);
    if (transfer.partner && from) {
        lineup.benched.remove(*transfer.partner);
        lineup.places.insert(*transfer.partner, *from);
    } else if (transfer.partner) {
        lineup.places.remove(*transfer.partner);
        lineup.locked.remove(*transfer.partner);
    }
    return lineup;
}

} // namespace evensides
