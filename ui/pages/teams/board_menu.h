#pragma once

#include "ui/pages/teams/advice.h"
#include "ui/pages/teams/team_board.h"

#include <QMenu>

namespace evensides {

/// Everything that can be done to a seat. It deletes itself when closed, and closes when the teams change.
class BoardMenu : public QMenu {
    Q_OBJECT

public:
    BoardMenu(TeamBoard& board, Advice& advice, Seat seat);

private:
    using CardFiller = std::function<void(QMenu& menu, int card)>;

    void addPlayerActions(Seat seat, Advice& advice);
    void addTeamActions(int card);
    void addColours(QMenu& menu, TeamId team);
    /// They arrive a moment later, at the top of the menu.
    void addSuggestions(QMenu& menu, PlayerId player, Advice& advice);
    QAction* addMove(QMenu& menu, const QString& text, const HandMove& move, const QIcon& icon = {});
    /// Groups the cards into submenus when there are too many for one.
    void addCards(QMenu& menu, int first, int end, const CardFiller& addCard);
    void explain(QAction* action);

    TeamBoard& m_board;
    Document& m_document;
    QHash<QAction*, HandMove> m_unexplained;
    BackgroundTask m_task;
};

} // namespace evensides
