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
