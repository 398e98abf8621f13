#include "ui/pages/relationships/graph_gestures.h"

#include "core/layout/geometry.h"
#include "ui/pages/relationships/tie_look.h"

#include <QMouseEvent>

namespace evensides {
namespace {

constexpr int leastDrag = 5;
constexpr int mostGhosts = 300;

bool extendsSelection(const QInputEvent& event) {
    return event.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

template <class Item>
QSet<Item> toggled(QSet<Item> all, const QSet<Item>& some) {
    return all.contains(some) ? all.subtract(some) : all.unite(some);
}

} // namespace

GraphGestures::GraphGestures(Document& document, GraphView& view, GraphActions& actions)
    : QObject(&view), m_document(document), m_view(view), m_actions(actions) {
    view.installEventFilter(this);
    view.viewport()->installEventFilter(this);
    view.setOverlay([this](QPainter& painter) { paintDrag(painter); });
    m_rimTimer.setInterval(30);
    m_rimTimer.callOnTimeout(this, &GraphGestures::panAtTheRim);
    // Undo in the middle of a drag may take away what is being dragged.
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Players | Change::Links | Change::Rules))
            endDrag();
    });
}

bool GraphGestures::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress)
        return keyPress(*static_cast<QKeyEvent*>(event));
    if (event->type() == QEvent::ContextMenu) {
        // The right button also pans, so its menu waits for the release.
        if (static_cast<QContextMenuEvent*>(event)->reason() != QContextMenuEvent::Mouse)
            m_actions.showMenu(m_view.mapToGlobal(m_view.rect().center()));
        return true;
    }
    // A hidden page never hears the button's release.
    if (event->type() == QEvent::Hide)
        endDrag();
    if (event->type() == QEvent::Leave)
        m_view.setHovered({});
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse || watched == &m_view)
        return false;
    if (event->type() == QEvent::MouseButtonPress)
        press(*mouse);
    else if (event->type() == QEvent::MouseButtonDblClick)
        doubleClick(*mouse);
    else if (event->type() != QEvent::MouseButtonRelease || (m_drag && m_drag->button == mouse->button()))
        move(mouse->position().toPoint());
    if (event->type() == QEvent::MouseButtonRelease && m_drag && m_drag->button == mouse->button())
        release();
    return true;
}

QPointF GraphGestures::scenePoint(QPoint pointer) const {
    return m_view.toCanvas(pointer) / m_view.canvas().zoom();
}

void GraphGestures::press(const QMouseEvent& event) {
    // First, as leaving a field may edit the document.
    m_view.setFocus();
    const GraphCanvas& canvas = m_view.canvas();
    const GraphPicture& picture = canvas.picture();
    const QPointF pixel = m_view.toCanvas(event.position());
    const QPoint pointer = event.position().toPoint();
    const bool left = event.button() == Qt::LeftButton;
    Drag drag{left && extendsSelection(event) ? Grip::Band : Grip::Background, event.button(), scenePoint(pointer),
              pointer};
    if (event.button() == Qt::MiddleButton) {
        m_drag = drag;
        return;
    }
    if (const auto node = canvas.nodeAt(pixel)) {
        drag.anchor = picture.nodes[*node].player;
        drag.tie = m_actions.drawnTie();
        drag.grip = left ? Grip::Node : Grip::Background;
        m_view.selectTies({});
        if (extendsSelection(event)) {
            m_document.setSelection(toggled(m_document.selection(), {drag.anchor}));
            return;
        }
        if (!m_document.selection().contains(drag.anchor))
            m_document.setSelection({drag.anchor});
    } else if (const auto edges = canvas.edgesAt(pixel); !edges.empty()) {
        const GraphEdge& edge = edges.front();
        const bool headIsNearer =
            lengthOf(canvas.centre(edge.to) - pixel) <= lengthOf(canvas.centre(edge.from) - pixel);
        drag.anchor = picture.nodes[headIsNearer ? edge.from : edge.to].player;
        drag.loose = picture.nodes[headIsNearer ? edge.to : edge.from].player;
        drag.tie = picture.ties[edge.tie];
        // From afar edges are everywhere, and a drag means to pan.
        if (left && !extendsSelection(event) && canvas.zoom() >= 0.6)
            drag.grip = Grip::Edge;
        const QSet<TieKey> keys{drag.tie.key(), picture.ties[edges.back().tie].key()};
        if (extendsSelection(event)) {
            m_view.selectTies(toggled(m_view.selectedTies(), keys));
        } else if (left || !m_view.selectedTies().contains(keys)) {
            m_document.setSelection({});
            m_view.selectTies(keys);
        }
    }
    m_drag = drag;
}

void GraphGestures::move(QPoint pointer) {
    if (!m_drag) {
        const QPointF pixel = m_view.toCanvas(pointer);
        const auto node = m_view.canvas().nodeAt(pixel);
        m_view.setHovered(node);
        m_view.viewport()->setCursor(node || !m_view.canvas().edgesAt(pixel).empty() ? Qt::PointingHandCursor
                                                                                     : Qt::ArrowCursor);
        return;
    }
    if (!m_drag->moved && (pointer - m_drag->pointer).manhattanLength() < leastDrag)
        return;
    m_drag->moved = true;
    const QPoint before = std::exchange(m_drag->pointer, pointer);
    if (m_drag->grip == Grip::Background) {
        m_view.viewport()->setCursor(Qt::ClosedHandCursor);
        m_view.panBy(pointer - before);
        return;
    }
    if (!m_rimTimer.isActive())
        m_rimTimer.start();
    m_view.setHovered(dropTarget());
    m_view.viewport()->update();
    Q_EMIT hintChanged(hint());
}

void GraphGestures::panAtTheRim() {
    const QPoint pointer = m_drag->pointer;
    const QRect room = m_view.viewport()->rect();
    const QPoint inside(std::clamp(pointer.x(), 0, room.width()), std::clamp(pointer.y(), 0, room.height()));
    if (inside == pointer)
        return;
    m_view.panBy((inside - pointer) / 3);
    m_view.viewport()->update();
}

std::optional<int> GraphGestures::dropTarget() const {
    if (m_drag->grip != Grip::Edge && (m_drag->grip != Grip::Node || m_document.selection().size() > 1))
        return {};
    const auto node = m_view.canvas().nodeAt(m_view.toCanvas(m_drag->pointer));
    if (!node)
        return {};
    const PlayerId player = m_view.canvas().picture().nodes[*node].player;
    return player == m_drag->anchor || m_drag->tie.players.contains(player) ? std::nullopt : node;
}

Tie GraphGestures::droppedTie(int target) const {
    const PlayerId player = m_view.canvas().picture().nodes[target].player;
    Tie tie = m_drag->tie;
    if (m_drag->grip == Grip::Edge)
        std::ranges::replace(tie.players, m_drag->loose, player);
    else
        tie.players = {m_drag->anchor, player};
    return tie;
}

QString GraphGestures::hint() const {
    if (const auto target = dropTarget())
        return describeTie(droppedTie(*target), m_document.project());
    if (m_drag->grip == Grip::Edge)
        return tr("Drop on another player to change the link.");
    if (m_drag->grip == Grip::Band || m_document.selection().size() > 1)
        return {};
    return m_view.canvas().isGrouped() ? tr("Drop on a player to link them.")
                                       : tr("Drop on a player to link them, or on a free spot to move there.");
}

void GraphGestures::release() {
    const Drag drag = *m_drag;
    const auto target = drag.moved ? dropTarget() : std::nullopt;
    const std::optional<Tie> dropped = target ? std::optional(droppedTie(*target)) : std::nullopt;
    endDrag();
    const QPointF end = scenePoint(drag.pointer);
    const double zoom = m_view.canvas().zoom();
    if (dropped) {
        m_actions.put(*dropped, drag.grip == Grip::Edge ? std::optional(drag.tie.key()) : std::nullopt);
    } else if (drag.grip == Grip::Node && drag.moved) {
        m_actions.moveSelectedPlayers(end - drag.start);
    } else if (drag.grip == Grip::Node) {
        m_document.setSelection({drag.anchor});
    } else if (drag.grip == Grip::Band) {
        const QRectF band = QRectF(drag.start * zoom, end * zoom).normalized();
        m_document.setSelection(m_document.selection() + m_view.canvas().playersIn(band));
    } else if (!drag.moved && drag.button != Qt::MiddleButton) {
        if (drag.anchor == PlayerId{}) {
            m_document.setSelection({});
            m_view.selectTies({});
        }
        if (drag.button == Qt::RightButton)
            m_actions.showMenu(m_view.viewport()->mapToGlobal(drag.pointer),
                               drag.anchor == PlayerId{} ? std::optional(end) : std::nullopt);
    }
}

void GraphGestures::endDrag() {
    if (!m_drag)
        return;
    m_drag.reset();
    m_rimTimer.stop();
    m_view.viewport()->unsetCursor();
    m_view.viewport()->update();
    Q_EMIT hintChanged({});
}

void GraphGestures::doubleClick(const QMouseEvent& event) {
    const QPointF pixel = m_view.toCanvas(event.position());
    if (event.button() != Qt::LeftButton || extendsSelection(event)) {
        press(event);
    } else if (const auto node = m_view.canvas().nodeAt(pixel)) {
        m_document.setSelection({m_view.canvas().picture().nodes[*node].player});
        Q_EMIT m_actions.renameRequested();
    } else if (const auto edges = m_view.canvas().edgesAt(pixel); !edges.empty()) {
        m_view.selectTies({m_view.canvas().picture().ties[edges.front().tie].key()});
        m_actions.askToEditSelectedTie();
    } else {
        m_actions.addPlayer(pixel / m_view.canvas().zoom());
    }
}

bool GraphGestures::keyPress(const QKeyEvent& event) {
    const int key = event.key();
    const bool onTies = !m_view.selectedTies().isEmpty();
    const QPoint arrow(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                       int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    const QPoint middle = m_view.viewport()->rect().center();
    if (!arrow.isNull() && event.modifiers().testFlag(Qt::ShiftModifier)) {
        m_actions.moveSelectedPlayers(QPointF(arrow) * 8 / m_view.canvas().zoom(), "nudge in the graph");
    } else if (!arrow.isNull()) {
        m_view.panBy(arrow * -60);
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        m_view.zoomBy(key == Qt::Key_Minus ? 0.8 : 1.25, middle);
    } else if (key == Qt::Key_0 || key == Qt::Key_Home) {
        m_view.fit();
    } else if (key == Qt::Key_Delete || key == Qt::Key_Backspace) {
        onTies ? m_actions.removeSelectedTies() : m_actions.removeSelectedPlayers();
    } else if (key == Qt::Key_F2 || key == Qt::Key_Return || key == Qt::Key_Enter) {
        onTies ? m_actions.askToEditSelectedTie() : Q_EMIT m_actions.renameRequested();
    } else if (key == Qt::Key_Insert) {
        m_actions.addPlayer();
    } else if (event.matches(QKeySequence::SelectAll)) {
        m_document.setSelection(m_view.canvas().playersIn(squareAround({}, 1e8)));
    } else if (key == Qt::Key_Escape && m_drag) {
        endDrag();
    } else if (key == Qt::Key_Escape) {
        m_document.setSelection({});
        m_view.selectTies({});
    } else {
        return false;
    }
    return true;
}

void GraphGestures::paintDrag(QPainter& painter) const {
    if (!m_drag || !m_drag->moved || m_drag->grip == Grip::Background)
        return;
    const GraphCanvas& canvas = m_view.canvas();
    const QPointF start = m_drag->start * canvas.zoom();
    const QPointF pointer = m_view.toCanvas(m_drag->pointer);
    const auto target = dropTarget();
    QColor accent = m_view.palette().color(QPalette::Active, QPalette::Highlight);
    painter.setPen(QPen(accent, 1.2, m_drag->grip == Grip::Band ? Qt::SolidLine : Qt::DashLine));
    accent.setAlpha(40);
    painter.setBrush(accent);
    if (m_drag->grip == Grip::Band) {
        painter.drawRect(QRectF(start, pointer).normalized());
        return;
    }
    if (m_drag->grip == Grip::Node && !target && !canvas.isGrouped()) {
        int ghosts = 0;
        for (auto player = m_document.selection().begin();
             player != m_document.selection().end() && ghosts < mostGhosts; ++player, ++ghosts) {
            if (!canvas.picture().has(*player))
                continue;
            const int node = canvas.picture().nodeOf(*player);
            painter.drawEllipse(squareAround(canvas.centre(node) + pointer - start, canvas.radius(node) + 2));
        }
        if (ghosts > 1)
            return;
    }
    const int anchor = canvas.picture().nodeOf(m_drag->anchor);
    EdgeCurve line = target ? canvas.curve({anchor, *target}) : EdgeCurve{{canvas.centre(anchor), pointer}};
    if (m_drag->grip == Grip::Edge && m_drag->tie.players.front() == m_drag->loose)
        line = {{line.chord.p2(), line.chord.p1()}, -line.bow};
    paintTie(painter, line, {m_drag->tie.kind, false, 2 * m_drag->tie.weight, !target}, m_view.palette());
}

} // namespace evensides
