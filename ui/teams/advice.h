#pragma once

#include "core/advice/hand_move.h"
#include "ui/document/document.h"

namespace evensides {

/// A change that the page proposes, and what it would do.
struct Proposal {
    HandMove move;
    MoveEffect effect;
};

/// The advisor for a document's teams. It is built at the first question after each change, so that a change itself
/// costs nothing. There is no advice without teams, or during a preview.
class Advice : public QObject {
public:
    explicit Advice(Document& document, QObject* parent = nullptr);

    QList<Proposal> bestSwaps(PlayerId player, int count);
    std::optional<Proposal> cheapestGrant(const Link& request);

private:
    const Advisor* advisor();
    Proposal proposalFor(const PricedTransfer& priced) const;
    bool bunchesTiers(const PricedTransfer& swap);

    Document& m_document;
    std::unique_ptr<Advisor> m_advisor;
    std::unique_ptr<Advisor> m_advisorWithoutTiers;
};

} // namespace evensides
