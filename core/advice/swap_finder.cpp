#include "core/advice/swap_finder.h"

namespace evensides {

SwapFinder::SwapFinder(Project project, Profile profile)
    : m_project(std::move(project)), m_profile(std::move(profile)),
      m_assessment(assess(m_project, m_profile, m_project.lineup)), m_advisor(m_project, m_profile) {}

QList<Proposal> SwapFinder::bestSwaps(PlayerId player, int count) const {
    QList<Proposal> proposals;
    for (const PricedTransfer& swap : m_advisor.bestSwaps(player, count))
        proposals.append(proposalFor(swap.transfer));
    return proposals;
}

std::optional<Proposal> SwapFinder::bestSwapInto(PlayerId player, TeamId team, const QList<PlayerId>& staying) const {
    for (const PricedTransfer& swap : m_advisor.bestSwaps(player, m_project.roster.activeCount(), team)) {
        if (!swap.breaksRules && !staying.contains(swap.transfer.partner.value()))
            return proposalFor(swap.transfer);
    }
    return {};
}

std::optional<Proposal> SwapFinder::cheapestGrant(const Link& request) const {
    const auto grant = m_advisor.cheapestGrant(request);
    return grant ? std::optional(proposalFor(grant->transfer)) : std::nullopt;
}

QList<Proposal> SwapFinder::bestImprovements(int count) const {
    QList<Proposal> proposals;
    for (const PricedTransfer& change : m_advisor.bestImprovements(count))
        proposals.append(proposalFor(change.transfer));
    return proposals;
}

Proposal SwapFinder::proposalFor(const Transfer& transfer) const {
    const HandMove move = HandMove::of(transfer);
    return {move, effectOf(move, m_project, m_profile, m_assessment)};
}

} // namespace evensides
