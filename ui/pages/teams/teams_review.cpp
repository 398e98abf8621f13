#include "ui/pages/teams/teams_review.h"

#include "core/roster/player_search.h"
#include "ui/pages/teams/offer_list.h"
#include "ui/pages/teams/team_edits.h"

#include <QToolButton>
#include <QUuid>

namespace evensides {

TeamsReview::TeamsReview(Document& document, Advice& advice, QWidget* page)
    : QObject(page), m_document(document), m_advice(advice),
      m_concerns(new OfferList(document, Tone::Warning, tr("Concerns"), page)),
      m_moves(new OfferList(document, Tone::Muted, tr("Further moves"), page)) {
    m_concerns->setObjectName(QStringLiteral("concerns"));
    m_moves->setObjectName(QStringLiteral("furtherMoves"));
    m_moves->setToolTip(tr("Each would make the teams better. Gaps are in rating points."));
    connect(m_moves->addSideButton(tr("Leave as is")), &QToolButton::clicked, this, [this] { showFurtherMoves({}); });
}

QWidgetList TeamsReview::lists() const {
    return {m_concerns, m_moves};
}

void TeamsReview::offerFurtherMoves() {
    m_updated = m_document.project().lineup.places;
    refresh(m_discreet);
}

void TeamsReview::refresh(bool discreet) {
    m_discreet = discreet;
    const Project& project = m_document.project();
    if (m_updated != project.lineup.places || m_document.showsPreview() || isStale(project))
        m_updated.reset();
    if (m_updated && !discreet) {
        // Some to spare, since a gain that is lost in the rounding is not offered.
        m_advice.findFurtherMoves(m_movesTask, 4 * OfferList::shortLength,
                                  [this](const QList<Proposal>& moves) { showFurtherMoves(moves); });
    } else {
        m_movesTask.abandon();
        m_moves->setOffers({});
    }
    // Players without a team come first, and their notice and tray need the room.
    const bool unfinished = !m_document.assessment().unplaced.isEmpty();
    if (discreet || m_updated || unfinished)
        m_concerns->setOffers({});
    m_advice.review(m_reviewTask, [this, unfinished](const Advice::Review& review) {
        if (!m_discreet && !m_updated && !unfinished)
            showConcerns(review.concerns);
        Q_EMIT mostRequestsFound(review.mostRequests);
    });
}

void TeamsReview::showFurtherMoves(const QList<Proposal>& moves) {
    const Project project = withDistinctNames(m_document.project());
    QList<OfferList::Offer> offers;
    for (const Proposal& proposal : moves) {
        const HandMove& move = proposal.move;
        const QString balance = gainAndCost(move, proposal.effect);
        if (balance.isEmpty() || offers.size() == OfferList::shortLength)
            continue;
        const auto accept = [this, move] {
            m_updated = withMove(m_document.project().lineup, move).places;
            applyMove(m_document, move);
        };
        //: A move, and then its gain and its cost.
        offers.append({tr("%1. %2").arg(describeMove(move, project), balance),
                       move.partner ? move.players + QList{*move.partner} : move.players,
                       move.partner ? tr("Swap them") : tr("Make this move"), accept});
    }
    m_moves->setOffers(offers);
    if (offers.isEmpty()) {
        m_updated.reset();
        refresh(m_discreet);
    }
}

void TeamsReview::showConcerns(const QList<Concern>& concerns) {
    QList<OfferList::Offer> offers;
    for (const Concern& concern : concerns) {
        const Remedy remedy = concern.remedy.value_or(Remedy());
        offers.append({concern.text, concern.players, remedy.label, [this, remedy] { apply(remedy); }});
    }
    m_concerns->setOffers(offers);
}

void TeamsReview::apply(const Remedy& remedy) {
    const QString undoStep = QUuid::createUuid().toString();
    if (remedy.edit)
        m_document.edit(remedy.label, remedy.edit, undoStep);
    if (remedy.next == Remedy::Next::FormTeams)
        Q_EMIT reformRequested(undoStep);
    else if (remedy.next == Remedy::Next::ReviewNames)
        Q_EMIT reviewNamesRequested();
}

} // namespace evensides
