#pragma once

#include "ui/pages/teams/advice.h"

#include <QWidget>

namespace evensides {

class OfferList;

/// Under the summary: what a coach could still object to or, after a late change, the further moves that would help.
/// With nothing to say it takes no room.
class TeamsReview : public QObject {
    Q_OBJECT

public:
    /// The page lays out `lists`.
    TeamsReview(Document& document, Advice& advice, QWidget* page);

    QWidgetList lists() const;
    /// Call when the assessment has changed. `discreet` is for when the players are watching.
    void refresh(bool discreet);
    /// They take the concerns' place until they are declined or used up, or the teams change in another way.
    void offerFurtherMoves();

Q_SIGNALS:
    /// The new teams belong to the undo step that has this merge key.
    void reformRequested(const QString& undoStep);
    void reviewNamesRequested();
    /// See `Advice::Review`.
    void mostRequestsFound(std::optional<int> mostRequests);

private:
    void showFurtherMoves(const QList<Proposal>& moves);
    void showConcerns(const QList<Concern>& concerns);
    void apply(const Remedy& remedy);

    Document& m_document;
    Advice& m_advice;
    OfferList* m_concerns;
    OfferList* m_moves;
    /// The teams for which further moves are on offer.
    std::optional<QHash<PlayerId, TeamId>> m_updated;
    bool m_discreet = false;
    BackgroundTask m_reviewTask;
    BackgroundTask m_movesTask;
};

} // namespace evensides
