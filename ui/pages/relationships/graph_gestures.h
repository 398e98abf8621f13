#pragma once

#include "ui/pages/relationships/graph_actions.h"

#include <QTimer>

namespace evensides {

/// Turns the mouse and the keys on the graph into selections, camera moves and edits. One drag does both jobs: a player
/// dropped on another is linked to them, and dropped anywhere else is moved there.
class GraphGestures : public QObject {
    Q_OBJECT

public:
    GraphGestures(Document& document, GraphView& view, GraphActions& actions);

Q_SIGNALS:
    /// What letting go now would do; empty when no drag is under way.
    void hintChanged(const QString& hint);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Grip { Background, Band, Node, Edge };
    struct Drag {
        Grip grip = Grip::Background;
        Qt::MouseButton button = Qt::LeftButton;
        /// In the scene.
        QPointF start;
        /// In the viewport.
        QPoint pointer;
        bool moved = false;
        /// The player who was pressed, or the end of the edge that stays.
        PlayerId anchor;
        /// The end of the edge that follows the pointer.
        PlayerId loose;
        Tie tie;
    };

    void press(const QMouseEvent& event);
    void move(QPoint pointer);
    void release();
    void endDrag();
    void doubleClick(const QMouseEvent& event);
    bool keyPress(const QKeyEvent& event);
    void panAtTheRim();

    QPointF scenePoint(QPoint pointer) const;
    /// The node on which a drop would link.
    std::optional<int> dropTarget() const;
    /// The tie as a drop on this node would leave it.
    Tie droppedTie(int target) const;
    QString hint() const;
    void paintDrag(QPainter& painter) const;

    Document& m_document;
    GraphView& m_view;
    GraphActions& m_actions;
    std::optional<Drag> m_drag;
    QTimer m_rimTimer;
};

} // namespace evensides
