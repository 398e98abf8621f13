#pragma once

#include "ui/pages/teams/team_board.h"

#include <QTimer>

namespace evensides {

class EffectTip;

/// The mouse and the keys of a board. Both carry players the same way: pick up, aim, then drop or cancel.
class BoardGestures : public QObject {
    Q_OBJECT

public:
    /// Owned by the board.
    explicit BoardGestures(TeamBoard& board);

Q_SIGNALS:
    void menuRequested(evensides::Seat seat, QPoint globalPosition);
    /// By a click on their row or an arrow key, which has selected them alone.
    void pointedAt(evensides::PlayerId player);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool handlePointer(QEvent* event);
    void press(const QMouseEvent& event);
    void movePointer(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void click(Seat seat, const QMouseEvent& event);
    void scrollNearEdge();
    void aimAtPointer();

    bool handleKey(const QKeyEvent& event);
    void step(int key, Qt::KeyboardModifiers modifiers);
    void activateCurrent();
    void aimAtCurrent();
    bool requestMenu(const QContextMenuEvent& event);

    void select(Seat seat, Qt::KeyboardModifiers modifiers);
    void pointAt(Seat seat, Qt::KeyboardModifiers modifiers);
    bool isCarrying() const { return !m_carried.isEmpty(); }
    void aim(std::optional<Seat> seat);
    void drop();
    void cancel();

    TeamBoard& m_board;
    Document& m_document;
    EffectTip* m_tip;
    QTimer m_scrollTimer;
    std::optional<Seat> m_pressed;
    QPoint m_pressPoint;
    QPoint m_pointer;
    QList<PlayerId> m_carried;
    std::optional<HandMove> m_move;
};

} // namespace evensides
