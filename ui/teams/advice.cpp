#include "ui/teams/advice.h"

#include "core/support/error.h"

namespace evensides {

Advice::Advice(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, [this] { m_advisor.reset(); });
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

QList<Proposal> Advice::bestSwaps(PlayerId player, int count) {
    QList<Proposal> proposals;
    if (m_document.roster().player(player).active && m_document.project().lineup.teamOf(player) && advisor()) {
        for (const PricedTransfer& swap : m_advisor->bestSwaps(player, count))
            proposals.append(proposalFor(swap));
    }
    return proposals;
}

std::optional<Proposal> Advice::cheapestGrant(const Link& request) {
    const auto grant = advisor() ? m_advisor->cheapestGrant(request) : std::nullopt;
    return grant ? std::optional(proposalFor(*grant)) : std::nullopt;
}

} // namespace evensides
