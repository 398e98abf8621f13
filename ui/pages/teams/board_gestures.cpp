#include "ui/pages/teams/board_gestures.h"

#include "ui/pages/teams/effect_tip.h"
#include "ui/pages/teams/team_edits.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScrollBar>

namespace evensides {

BoardGestures::BoardGestures(TeamBoard& board)
    : QObject(&board), m_board(board), m_document(board.document()), m_tip(new EffectTip(board.viewport())) {
    board.installEventFilter(this);
    board.viewport()->installEventFilter(this);
    m_scrollTimer.setInterval(20);
    connect(&m_scrollTimer, &QTimer::timeout, this, &BoardGestures::scrollNearEdge);
    connect(&board, &TeamBoard::refreshed, this, &BoardGestures::cancel);
    connect(board.verticalScrollBar(), &QScrollBar::valueChanged, this, [this] {
        if (m_pressed && isCarrying())
            aimAtPointer();
    });
}

bool BoardGestures::eventFilter(QObject* watched, QEvent* event) {
    // A board that is being destroyed still sends events, and has no content any more.
    if (!qobject_cast<TeamBoard*>(parent()) || m_board.content().cards.isEmpty())
        return false;
    if (event->type() == QEvent::ContextMenu)
        return requestMenu(*static_cast<QContextMenuEvent*>(event));
    if (watched != &m_board)
        return handlePointer(event);
    switch (event->type()) {
    case QEvent::KeyPress:
        // Keys that the name editor leaves alone arrive here too.
        return m_board.focusWidget() == &m_board && handleKey(*static_cast<QKeyEvent*>(event));
    case QEvent::ShortcutOverride:
        if (isCarrying() && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
            event->accept();
        return false;
    case QEvent::FocusOut:
        cancel();
        return false;
    default:
        return false;
    }
}

bool BoardGestures::handlePointer(QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseMove:
        movePointer(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonRelease:
        release(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::MouseButtonDblClick:
        if (const auto seat = m_board.seatAt(static_cast<QMouseEvent*>(event)->pos()); seat && seat->isHeading())
            m_board.startRenaming(seat->card);
        else
            press(*static_cast<QMouseEvent*>(event));
        return true;
    case QEvent::Leave:
        m_board.setHovered({});
        return false;
    default:
        return false;
    }
}

void BoardGestures::press(const QMouseEvent& event) {
    cancel();
    m_board.setFocus(Qt::MouseFocusReason);
    m_board.setKeyboardInUse(false);
    if (event.button() != Qt::LeftButton)
        return;
    m_pressPoint = event.pos();
    m_pressed = m_board.seatAt(m_pressPoint);
    if (!m_pressed)
        m_document.setSelection({});
}

void BoardGestures::movePointer(const QMouseEvent& event) {
    m_pointer = event.pos();
    if (!m_pressed) {
        m_board.setHovered(m_board.seatAt(m_pointer));
        return;
    }
    if (!isCarrying()) {
        const bool farEnough = (m_pointer - m_pressPoint).manhattanLength() >= QApplication::startDragDistance();
        if (!farEnough || m_pressed->isHeading() || m_board.content().readOnly)
            return;
        m_carried = m_board.playersAt(*m_pressed);
        m_board.viewport()->setCursor(Qt::ClosedHandCursor);
        m_scrollTimer.start();
    }
    aimAtPointer();
}

void BoardGestures::release(const QMouseEvent& event) {
    const auto pressed = m_pressed;
    if (!pressed || event.button() != Qt::LeftButton)
        return;
    m_pointer = event.pos();
    if (isCarrying()) {
        aimAtPointer();
        drop();
    } else {
        m_pressed.reset();
        if (m_board.seatAt(m_pointer) == pressed)
            click(*pressed, event);
    }
}

void BoardGestures::click(Seat seat, const QMouseEvent& event) {
    const QRect rect = m_board.seatRect(seat);
    const BoardLayout& layout = m_board.cardLayout();
    const bool inGutter = layout.leading(rect, BoardLayout::gutter).contains(m_pointer);
    if (seat.isHeading()) {
        // The colour at one end and the menu's sign near the other open the team's menu.
        const bool atEnd = layout.trailing(rect, 4 * m_board.fontMetrics().height()).contains(m_pointer);
        if (inGutter || atEnd)
            Q_EMIT menuRequested(seat, event.globalPosition().toPoint());
        else if (rect.contains(m_pointer))
            m_board.setCurrent(seat);
        m_document.setSelection({});
    } else if (inGutter && m_board.content().cards[seat.card].team) {
        toggleLocks(m_document, {m_board.content().rowAt(seat)->player});
    } else {
        pointAt(seat, event.modifiers());
    }
}

void BoardGestures::select(Seat seat, Qt::KeyboardModifiers modifiers) {
    const Seat anchor = m_board.current();
    const BoardContent& content = m_board.content();
    const bool extends = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    QSet<PlayerId> players = extends ? m_document.selection() : QSet<PlayerId>();
    if (const CardRow* row = content.rowAt(seat)) {
        if (modifiers.testFlag(Qt::ShiftModifier) && anchor.card == seat.card && !anchor.isHeading()) {
            for (int between = std::min(anchor.row, seat.row); between <= std::max(anchor.row, seat.row); ++between)
                players.insert(content.rowAt({seat.card, between})->player);
        } else if (!modifiers.testFlag(Qt::ControlModifier) || !players.remove(row->player)) {
            players.insert(row->player);
        }
    }
    m_board.setCurrent(seat);
    m_document.setSelection(players);
}

void BoardGestures::pointAt(Seat seat, Qt::KeyboardModifiers modifiers) {
    select(seat, modifiers);
    if (const CardRow* row = m_board.content().rowAt(seat); row && m_document.selection() == QSet{row->player})
        Q_EMIT pointedAt(row->player);
}

void BoardGestures::scrollNearEdge() {
    constexpr int edge = 24;
    const int above = edge - m_pointer.y();
    const int below = m_pointer.y() - (m_board.viewport()->height() - edge);
    QScrollBar* bar = m_board.verticalScrollBar();
    bar->setValue(bar->value() + (std::max(below, 0) - std::max(above, 0)) * 2 / 3);
}

void BoardGestures::aimAtPointer() {
    aim(m_board.viewport()->rect().contains(m_pointer) ? m_board.seatAt(m_pointer) : std::nullopt);
    m_tip->showBeside(QRect(m_pointer - QPoint(16, 16), QSize(32, 32)));
}

bool BoardGestures::handleKey(const QKeyEvent& event) {
    const Qt::KeyboardModifiers modifiers = event.modifiers() & ~Qt::KeypadModifier;
    if (event.key() == Qt::Key_Escape) {
        if (!isCarrying())
            m_document.setSelection({});
        cancel();
        return true;
    }
    if (m_pressed || modifiers.testFlag(Qt::AltModifier))
        return false;
    const Seat current = m_board.current();
    switch (event.key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_Left:
    case Qt::Key_Right:
    case Qt::Key_Home:
    case Qt::Key_End:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        step(event.key(), modifiers);
        break;
    case Qt::Key_Space:
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (modifiers == Qt::ControlModifier && !isCarrying())
            select(current, modifiers);
        else
            activateCurrent();
        break;
    case Qt::Key_F2:
        m_board.startRenaming(current.card);
        break;
    case Qt::Key_L:
        toggleLocks(m_document, m_board.playersAt(current));
        break;
    case Qt::Key_Delete:
        if (!current.isHeading())
            applyMove(m_document, {m_board.playersAt(current)});
        break;
    default:
        return false;
    }
    m_board.setKeyboardInUse(true);
    return true;
}

void BoardGestures::step(int key, Qt::KeyboardModifiers modifiers) {
    const BoardLayout& layout = m_board.cardLayout();
    Seat seat = m_board.current();
    if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        for (int line = 0; line < m_board.viewport()->height() / layout.rowHeight(); ++line)
            seat = layout.neighbour(seat, key == Qt::Key_PageUp ? Qt::Key_Up : Qt::Key_Down);
    } else {
        seat = layout.neighbour(seat, key);
    }
    if (isCarrying()) {
        // The effect comes first, so that a screen reader speaks it with the seat.
        aim(seat);
        m_board.setCurrent(seat);
        aimAtCurrent();
    } else if (modifiers.testFlag(Qt::ControlModifier)) {
        m_board.setCurrent(seat);
    } else {
        pointAt(seat, modifiers);
    }
}

void BoardGestures::activateCurrent() {
    const Seat current = m_board.current();
    if (isCarrying()) {
        drop();
    } else if (current.isHeading()) {
        m_board.startRenaming(current.card);
    } else if (!m_board.content().readOnly) {
        m_carried = m_board.playersAt(current);
        aimAtCurrent();
    }
}

void BoardGestures::aimAtCurrent() {
    aim(m_board.current());
    m_tip->showBeside(m_board.seatRect(m_board.current()));
}

bool BoardGestures::requestMenu(const QContextMenuEvent& event) {
    cancel();
    QWidget* viewport = m_board.viewport();
    const bool byKey = event.reason() == QContextMenuEvent::Keyboard;
    const auto seat = byKey ? m_board.current() : m_board.seatAt(viewport->mapFromGlobal(event.globalPos()));
    if (!seat)
        return true;
    const CardRow* row = m_board.content().rowAt(*seat);
    if (row && !m_document.selection().contains(row->player))
        select(*seat, {});
    Q_EMIT menuRequested(*seat, byKey ? viewport->mapToGlobal(m_board.seatRect(*seat).center()) : event.globalPos());
    return true;
}

void BoardGestures::aim(std::optional<Seat> seat) {
    const BoardContent& content = m_board.content();
    const auto move = seat ? content.moveOnto(m_carried, *seat) : std::nullopt;
    if (move == m_move && m_tip->isVisible())
        return;
    m_move = move;
    if (!move) {
        const int count = static_cast<int>(m_carried.size());
        const QString who =
            count == 1 ? content.project.roster.player(m_carried.front()).name : tr("%n player(s)", nullptr, count);
        m_tip->setEffect(who,
                         {.figures = m_pressed ? QStringList()
                                               : QStringList{tr("Arrow keys to aim, Enter to drop, Esc to cancel")}});
        m_board.setCarried(m_carried, {});
        return;
    }
    const MoveEffect effect = content.discreet
                                  ? MoveEffect()
                                  : effectOf(*move, content.project, m_document.profile(), m_document.assessment());
    m_tip->setEffect(describeMove(*move, content.project), effect);
    m_board.setCarried(m_carried, move->partner ? *seat : Seat{seat->card});
}

void BoardGestures::drop() {
    const auto move = m_move;
    cancel();
    if (!move)
        return;
    applyMove(m_document, *move);
    if (const auto seat = m_board.content().seatOf(move->players.front()))
        m_board.setCurrent(*seat);
}

void BoardGestures::cancel() {
    m_pressed.reset();
    m_move.reset();
    m_carried.clear();
    m_scrollTimer.stop();
    m_tip->hide();
    m_board.viewport()->unsetCursor();
    m_board.setCarried({}, {});
}

} // namespace evensides
