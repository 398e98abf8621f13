#include "ui/pages/teams/team_board.h"

#include "core/roster/player_search.h"
#include "ui/pages/teams/board_accessibility.h"
#include "ui/pages/teams/division_heading.h"
#include "ui/pages/teams/team_edits.h"
#include "ui/widgets/labels.h"

#include <QHelpEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

namespace evensides {

TeamBoard::TeamBoard(Document& document, QWidget* parent)
    : QAbstractScrollArea(parent), m_document(document), m_nameEditor(new QLineEdit(viewport())) {
    installBoardAccessibility();
    setAccessibleName(tr("Teams"));
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setBackgroundRole(QPalette::Window);
    viewport()->setAutoFillBackground(false);
    viewport()->setMouseTracking(true);

    m_nameEditor->setAccessibleName(tr("Team name"));
    m_nameEditor->installEventFilter(this);
    m_nameEditor->hide();
    connect(&document, &Document::selectionChanged, this, &TeamBoard::followSelection);
}

void TeamBoard::refresh(const BoardOptions& options) {
    // Background work refreshes the board too, and must not throw away a name that is being typed.
    if (m_document.showsPreview() || m_document.shownLineup() != m_content.project.lineup)
        finishRenaming(false);
    const CardRow* row = m_content.cards.isEmpty() ? nullptr : m_content.rowAt(m_current);
    const PlayerId currentPlayer = row ? row->player : PlayerId{};
    const auto hasTray = [this] { return !m_content.cards.isEmpty() && !m_content.cards.constFirst().team; };
    const bool hadTray = hasTray();
    m_content = BoardContent(m_document, options);
    // Newcomers wait at the top, and must not wait unseen.
    const bool newcomers = hasTray() && !hadTray && !hasFocus();
    const int lastCard = std::max(static_cast<int>(m_content.cards.size()) - 1, 0);
    m_current = m_content.seatOf(currentPlayer).value_or(Seat{std::min(m_current.card, lastCard)});
    m_marks.hovered.reset();
    arrange();
    if (newcomers)
        setCurrent({0, 0});
    announceNewSeats(*this);
    Q_EMIT refreshed();
}

void TeamBoard::arrange() {
    const int besideScrollBar = viewport()->width() < maximumViewportSize().width() ? 6 : 0;
    m_layout = BoardLayout(m_content, font(), viewport()->width() - besideScrollBar, layoutDirection());
    verticalScrollBar()->setSingleStep(m_layout.rowHeight());
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, std::max(m_layout.height() - viewport()->height(), 0));
    m_layout.setViewTop(verticalScrollBar()->value());
    placeNameEditor();
    placeHeadings();
    viewport()->update();
}

void TeamBoard::placeHeadings() {
    qsizetype used = 0;
    for (int group = 0; group < m_content.groups.size(); ++group) {
        const QRect rect = m_layout.groupRect(group).translated(-scrollOffset());
        if (!rect.intersects(viewport()->rect()))
            continue;
        if (used == m_headings.size()) {
            m_headings.append(new DivisionHeading(viewport()));
            connect(m_headings.last(), &DivisionHeading::formRequested, this, &TeamBoard::divisionRequested);
        }
        DivisionHeading* heading = m_headings.at(used++);
        heading->showGroup(m_content.groups.at(group), m_content.readOnly);
        heading->setGeometry(rect);
        heading->show();
    }
    for (DivisionHeading* spare : m_headings.mid(used))
        spare->hide();
}

void TeamBoard::placeNameEditor() {
    for (int card = 0; card < m_content.cards.size() && m_renamed; ++card) {
        if (m_content.cards.at(card).team == m_renamed)
            m_nameEditor->setGeometry(
                m_layout.inset(seatRect({card}), BoardLayout::gutter - 3, 4).adjusted(0, 3, 0, -3));
    }
}

QPoint TeamBoard::scrollOffset() const {
    return {isRightToLeft() ? m_layout.width() - viewport()->width() : 0, verticalScrollBar()->value()};
}

void TeamBoard::setCurrent(Seat seat) {
    m_current = seat;
    reveal(seat);
    viewport()->update();
    if (hasFocus())
        announceCurrentSeat(*this);
}

void TeamBoard::reveal(Seat seat) {
    // A row must come clear of the heading, which stays in sight above it.
    QRect rect = m_layout.seatRect(seat).adjusted(0, seat.isHeading() ? 0 : -m_layout.headingHeight(), 0, 0);
    // The first line of a division comes with that division's heading.
    for (int group = 0; group < m_content.groups.size() && seat.row <= 0; ++group) {
        if (m_layout.cardRect(m_content.groups.at(group).first).top() == m_layout.cardRect(seat.card).top())
            rect.setTop(m_layout.groupRect(group).top());
    }
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(std::min(std::max(bar->value(), rect.bottom() + 1 - viewport()->height()), rect.top()));
}

void TeamBoard::followSelection() {
    const QSet<PlayerId>& selection = m_document.selection();
    viewport()->update();
    if (!isVisible() || selection.isEmpty() || m_content.cards.isEmpty())
        return;
    const CardRow* row = m_content.rowAt(m_current);
    // Ctrl and a click may just have taken the current player out of the selection; the view should then stay put.
    if (hasFocus() && selection.size() > 1)
        return;
    if (row && selection.contains(row->player)) {
        reveal(m_current);
    } else if (const auto seat = m_content.seatOf(*std::min_element(selection.begin(), selection.end()))) {
        // From the top of the card, where that leaves the player in view.
        reveal({seat->card, 0});
        setCurrent(*seat);
    }
}

QList<PlayerId> TeamBoard::playersAt(Seat seat) const {
    const CardRow* row = m_content.rowAt(seat);
    if (!row)
        return m_content.cards[seat.card].figures.members;
    QList<PlayerId> players{row->player};
    if (m_document.selection().contains(row->player)) {
        for (const PlayerId player : m_document.selection()) {
            if (player != row->player && m_content.seats.contains(player))
                players.append(player);
        }
    }
    return players;
}

void TeamBoard::setHovered(std::optional<Seat> seat) {
    if (seat == m_marks.hovered)
        return;
    for (const auto changed : {std::exchange(m_marks.hovered, seat), seat}) {
        if (changed)
            viewport()->update(seatRect(*changed));
    }
}

void TeamBoard::setCarried(const QList<PlayerId>& players, std::optional<Seat> target) {
    m_marks.carried = {players.begin(), players.end()};
    m_marks.target = target;
    m_marks.hovered.reset();
    viewport()->update();
}

void TeamBoard::setKeyboardInUse(bool inUse) {
    m_keyboardInUse = inUse;
    viewport()->update();
}

int TeamBoard::search(const QString& typed, bool next) {
    const NameQuery query(typed);
    viewport()->update();
    m_marks.found.reset();
    if (query.isEmpty())
        return 0;
    QList<PlayerId> matches;
    qsizetype chosen = 0;
    for (const Card& card : std::as_const(m_content.cards)) {
        for (const CardRow& row : card.rows) {
            if (query.matches(row.name))
                matches.append(row.player);
            if (next && &row == m_content.rowAt(m_current))
                chosen = matches.size();
        }
    }
    m_marks.found.emplace(matches.cbegin(), matches.cend());
    if (!matches.isEmpty()) {
        m_document.setSelection({matches[chosen % matches.size()]});
        followSelection();
    }
    return static_cast<int>(matches.size());
}

void TeamBoard::startRenaming(int card) {
    const Card& shown = m_content.cards.at(card);
    if (!shown.team || m_content.readOnly)
        return;
    setCurrent({card});
    m_renamed = shown.team;
    placeNameEditor();
    m_nameEditor->setText(shown.name);
    m_nameEditor->selectAll();
    m_nameEditor->show();
    m_nameEditor->setFocus();
}

void TeamBoard::finishRenaming(bool keep) {
    const auto team = std::exchange(m_renamed, std::nullopt);
    if (!team)
        return;
    if (m_nameEditor->hasFocus())
        setFocus();
    m_nameEditor->hide();
    if (keep && !renameTeam(m_document, *team, m_nameEditor->text())) {
        QToolTip::showText(m_nameEditor->mapToGlobal(m_nameEditor->rect().bottomLeft()),
                           plainTooltip(tr("Another team is called “%1”.").arg(m_nameEditor->text().simplified())),
                           this);
    }
}

bool TeamBoard::eventFilter(QObject* watched, QEvent* event) {
    if (watched != m_nameEditor)
        return QAbstractScrollArea::eventFilter(watched, event);
    if (event->type() == QEvent::FocusOut && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        finishRenaming(true);
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        finishRenaming(key != Qt::Key_Escape);
    return true;
}

void TeamBoard::paintEvent(QPaintEvent* event) {
    m_marks.selected = m_document.selection();
    m_marks.focused = hasFocus() && m_keyboardInUse ? std::optional(m_current) : std::nullopt;
    QPainter painter(viewport());
    painter.translate(-scrollOffset());
    const QRect exposed = event->rect().translated(scrollOffset());
    painter.setClipRect(exposed);
    CardPainter cards(painter, palette(), m_content, m_layout, m_marks);
    const auto [first, end] = m_layout.cardsBetween(exposed.top(), exposed.bottom());
    for (int card = first; card < end; ++card) {
        if (m_layout.cardRect(card).intersects(exposed))
            cards.paint(card, exposed);
    }
}

void TeamBoard::resizeEvent(QResizeEvent* event) {
    // The suggested swaps open below the board, and must not cover the player whom they are for.
    const bool wasInView = !m_content.cards.isEmpty() && m_content.rowAt(m_current) &&
                           seatRect(m_current).intersects(QRect(QPoint(), event->oldSize()));
    arrange();
    if (wasInView)
        reveal(m_current);
}

void TeamBoard::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange || event->type() == QEvent::LayoutDirectionChange)
        arrange();
    QAbstractScrollArea::changeEvent(event);
}

void TeamBoard::focusInEvent(QFocusEvent* event) {
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        m_keyboardInUse = true;
    announceCurrentSeat(*this);
    QAbstractScrollArea::focusInEvent(event);
}

void TeamBoard::showEvent(QShowEvent* event) {
    // Queued, since the page refreshes the board only after it is shown.
    if (!event->spontaneous())
        QMetaObject::invokeMethod(this, &TeamBoard::followSelection, Qt::QueuedConnection);
}

bool TeamBoard::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const auto seat = seatAt(help->pos())) {
        const QRect area = seat->isHeading() ? QRect(help->pos() - QPoint(8, 8), QSize(16, 16)) : seatRect(*seat);
        QToolTip::showText(help->globalPos(), plainTooltip(m_content.describe(*seat)), viewport(), area);
    } else {
        QToolTip::hideText();
    }
    return true;
}

void TeamBoard::scrollContentsBy(int /*dx*/, int /*dy*/) {
    m_layout.setViewTop(verticalScrollBar()->value());
    placeNameEditor();
    placeHeadings();
    m_marks.hovered.reset();
    viewport()->update();
}

} // namespace evensides
