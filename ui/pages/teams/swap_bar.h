#pragma once

#include "ui/pages/teams/advice.h"
#include "ui/pages/teams/team_board.h"

#include <QAbstractButton>
#include <QTimer>

class QLabel;

namespace evensides {

/// A suggested swap as a button: the partner, their team, and the effect.
class SwapTile : public QAbstractButton {
    Q_OBJECT

public:
    explicit SwapTile(QWidget* parent = nullptr);

    void setProposal(const Proposal& proposal, const Project& project);
    const HandMove& proposedMove() const { return m_proposal.move; }
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Proposal m_proposal;
    QString m_partner;
    QString m_team;
};

/// Below the board: the swaps that hurt least for one player. It takes no room until it is opened, and closes when the
/// selection or the teams change.
class SwapBar : public QWidget {
    Q_OBJECT

public:
    SwapBar(TeamBoard& board, Advice& advice, QWidget* parent = nullptr);

    void openFor(PlayerId player);

private:
    /// Pricing waits for a pause, so that a held arrow key starts no work.
    void postpone();
    void suggest();
    void offer(const Advice::Swaps& found);
    bool isStillWanted() const;

    TeamBoard& m_board;
    Advice& m_advice;
    QLabel* m_caption;
    QList<SwapTile*> m_tiles;
    QTimer m_pause;
    /// Whom it was opened for, and the teams at that time.
    std::optional<PlayerId> m_player;
    QHash<PlayerId, TeamId> m_places;
    /// The tiles still speak of the teams and the selection of before.
    bool m_outdated = false;
    BackgroundTask m_task;
};

} // namespace evensides
