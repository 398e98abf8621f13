#include "ui/teams/advice.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {

Advice::Advice(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, [this] {
        m_advisor.reset();
        m_advisorWithoutTiers.reset();
    });
}

const Advisor* Advice::advisor() {
    if (m_document.showsPreview() || m_document.project().lineup.isEmpty())
        return nullptr;
    try {
        if (!m_advisor)
            m_advisor = std::make_unique<Advisor>(m_document.project(), m_document.profile());
    } catch (const InputError&) {
        // Settings that no run would accept cannot price a swap either; forming teams tells the user why.
        return nullptr;
    }
    return m_advisor.get();
}

Proposal Advice::proposalFor(const PricedTransfer& priced) const {
    const HandMove move = HandMove::of(priced.transfer);
    return {move, effectOf(move, m_document.project(), m_document.profile(), m_document.assessment())};
}

bool Advice::bunchesTiers(const PricedTransfer& swap) {
    if (!m_document.project().settings.tiers)
        return false;
    if (!m_advisorWithoutTiers) {
        Project project = m_document.project();
        project.settings.tiers = false;
        m_advisorWithoutTiers = std::make_unique<Advisor>(project, m_document.profile());
    }
    constexpr double roundingError = 1e-9;
    const auto everyone = static_cast<int>(m_document.roster().players.size());
    return std::ranges::any_of(
        m_advisorWithoutTiers->bestSwaps(swap.transfer.player, everyone), [&](const PricedTransfer& same) {
            return same.transfer.partner == swap.transfer.partner && same.cost + roundingError < swap.cost;
        });
}

QList<Proposal> Advice::bestSwaps(PlayerId player, int count) {
    QList<Proposal> proposals;
    if (m_document.roster().player(player).active && m_document.project().lineup.teamOf(player) && advisor()) {
        for (const PricedTransfer& swap : m_advisor->bestSwaps(player, count)) {
            QList<Consequence>& consequences = proposals.emplace_back(proposalFor(swap)).effect.consequences;
            // No figure shows the tiers, so such a swap would seem to improve on the best teams for free.
            if (std::ranges::all_of(consequences, &Consequence::welcome) && bunchesTiers(swap))
                consequences.append({Text::tr("Bunches strong, weak or unrated players"), false});
        }
    }
    return proposals;
}

std::optional<Proposal> Advice::cheapestGrant(const Link& request) {
    const auto grant = advisor() ? m_advisor->cheapestGrant(request) : std::nullopt;
    return grant ? std::optional(proposalFor(*grant)) : std::nullopt;
}

} // namespace evensides
