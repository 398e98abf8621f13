#pragma once

#include "ui/pages/relationships/graph_view.h"

class QMenu;

namespace evensides {

/// The edits of the Relationships page, each one undo step, and the menus that offer them.
class GraphActions : public QObject {
    Q_OBJECT

public:
    GraphActions(Document& document, GraphView& view);

    /// What the next drag, or the next new link in the table, will make.
    const Tie& drawnTie() const { return m_drawn; }
    void setDrawnTie(TieKind kind, double weight) { m_drawn = {.kind = kind, .weight = weight}; }

    /// Adds the tie, in the place of `old` if there is one, and selects it.
    void put(const Tie& tie, const std::optional<TieKey>& old = {});
    /// By this much of the scene. Edits in a row with the same non-empty key are one step.
    void moveSelectedPlayers(QPointF shift, const QString& mergeKey = {});
    /// At a point of the scene, or else at a free spot in sight.
    void addPlayer(std::optional<QPointF> place = {});
    void removeSelectedTies();
    void removeSelectedPlayers();
    void askForNewTie();
    void askToEditSelectedTie();

    void showMenu(QPoint globalPosition, std::optional<QPointF> place = {});

Q_SIGNALS:
    /// The one selected player's name should take the focus.
    void renameRequested();

private:
    QList<Tie> selectedTies() const;
    QList<PlayerId> selectedPlayers() const;
    void ask(const Tie& tie, const std::optional<TieKey>& old);
    void keepPlaces(Project& project) const;
    void addTieActions(QMenu& menu);
    void addPlayerActions(QMenu& menu);

    Document& m_document;
    GraphView& m_view;
    Tie m_drawn;
};

} // namespace evensides
