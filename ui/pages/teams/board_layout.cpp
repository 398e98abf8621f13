#include "ui/pages/teams/board_layout.h"

#include "ui/pages/teams/lettering.h"

#include <QFontMetrics>
#include <QStyle>

#include <algorithm>

namespace evensides {
namespace {

constexpr int cardGap = 8;
constexpr int barGap = 6;
/// Above and below the players of a card.
constexpr int rowMargin = 4;

int dividedUp(int count, int parts) {
    return (count + parts - 1) / parts;
}

/// As many in each line as there can be, without a last line that is nearly empty.
int evenlyPerLine(int count, int most) {
    return count == 0 ? 1 : dividedUp(count, dividedUp(count, std::max(most, 1)));
}

/// Fits nine in ten, so that one long text does not widen every card.
int typicalWidth(QList<int> widths) {
    std::sort(widths.begin(), widths.end());
    return widths.value(widths.size() * 9 / 10);
}

} // namespace

BoardLayout::BoardLayout(const BoardContent& content, const QFont& font, int width, Qt::LayoutDirection direction)
    : m_direction(direction), m_width(width) {
    if (content.cards.isEmpty())
        return;
    const int line = QFontMetrics(font).height();
    const int count = static_cast<int>(content.cards.size());
    m_firstTeam = content.cards.front().team ? 0 : 1;
    const int teams = count - m_firstTeam;
    const QList<CardGroup> groups =
        content.groups.isEmpty() ? QList{CardGroup{.first = m_firstTeam, .end = count}} : content.groups;
    const int fitting = (width + cardGap) / (measureColumns(content, font) + cardGap);
    int columns = 1;
    for (const CardGroup& group : groups)
        columns = std::max(columns, evenlyPerLine(group.end - group.first, fitting));
    const int cardWidth = std::min((width + cardGap) / columns - cardGap, line * 36);
    const int lineWidth = columns * (cardWidth + cardGap) - cardGap;

    const bool roomToSpare = teams == columns && content.seats.size() <= teams * 12;
    m_rowHeight = line + (roomToSpare ? 12 : 3);
    m_headingHeight = line + (roomToSpare ? 22 : 12);
    measureBars(content, font, cardWidth);

    const auto heightFor = [&](int lines) { return m_headingHeight + lines * m_rowHeight + 2 * rowMargin; };
    int top = 0;
    if (m_firstTeam > 0) {
        const int rows = static_cast<int>(content.cards.front().rows.size());
        m_cards.append({QRect(0, 0, lineWidth, heightFor(dividedUp(rows, columns))), rows, columns});
        top = m_cards.back().rect.height() + cardGap;
    }
    const int timeHeight = content.showsTimes ? line + 3 : 0;
    const auto addLine = [&](int first, int end) {
        qsizetype lines = 1;
        for (int card = first; card < end; ++card)
            lines = std::max(lines, content.cards[card].rows.size() + content.cards[card].flags.size());
        const int height = heightFor(static_cast<int>(lines)) + timeHeight + barsHeight();
        for (int card = first; card < end; ++card) {
            m_cards.append({QRect((card - first) * (cardWidth + cardGap), top, cardWidth, height),
                            static_cast<int>(content.cards[card].rows.size()), 1, timeHeight});
        }
        top += height + cardGap;
    };
    for (const CardGroup& group : groups) {
        if (!content.groups.isEmpty()) {
            m_groups.append(QRect(0, top, lineWidth, line + 10));
            top += m_groups.back().height() + 2;
        }
        const int perLine = evenlyPerLine(group.end - group.first, columns);
        for (int first = group.first; first < group.end; first += perLine)
            addLine(first, std::min(first + perLine, group.end));
    }
}

/// Returns the narrowest card that reads well. Samples the roster, not the cards, so that a move changes no width.
int BoardLayout::measureColumns(const BoardContent& content, const QFont& font) {
    const QFontMetrics metrics(font);
    const QFontMetrics smallMetrics(smallFont(font));
    const QList<Player>& players = content.project.roster.players;
    constexpr qsizetype samples = 60;
    QList<int> names;
    QList<int> categories;
    for (qsizetype index = 0; index < players.size(); index += players.size() / samples + 1) {
        if (const auto seat = content.seatOf(players[index].id)) {
            const CardRow& row = *content.rowAt(*seat);
            names.append(metrics.horizontalAdvance(row.name));
            if (const QString note = row.position + row.note(); !note.isEmpty())
                categories.append(smallMetrics.horizontalAdvance(note) + 4);
        }
    }
    const int line = metrics.height();
    m_categoryWidth = std::min(typicalWidth(categories), line * 6);
    m_strengthWidth =
        content.showsRatings ? metrics.horizontalAdvance(content.formatStrength(content.scale.maximum)) + 7 : 0;
    return gutter + std::clamp(typicalWidth(names), line * 6, line * 14) + m_categoryWidth + m_strengthWidth + padding;
}

/// Bars are as wide as the longest name of a skill, unless that would make them outgrow the players.
void BoardLayout::measureBars(const BoardContent& content, const QFont& font, int cardWidth) {
    constexpr int mostLines = 6;
    const QFontMetrics metrics(smallFont(font));
    int widest = 2 * metrics.height();
    for (const QString& label : content.skillLabels)
        widest = std::max(widest, metrics.horizontalAdvance(label));
    const int skills = content.showsRatings ? static_cast<int>(content.skillMeans.size()) : 0;
    const int mostPerLine =
        std::max((cardWidth - 2 * padding + barGap) / (widest + barGap), skills > mostLines ? 2 : 1);
    m_barCount = std::min(skills, mostLines * mostPerLine);
    m_barsPerLine = evenlyPerLine(m_barCount, mostPerLine);
    m_barHeight = metrics.height() + 7;
}

QRect BoardLayout::mirrored(const QRect& rect) const {
    return QStyle::visualRect(m_direction, QRect(0, 0, m_width, 1), rect);
}

QRect BoardLayout::inset(const QRect& rect, int start, int end) const {
    return m_direction == Qt::RightToLeft ? rect.adjusted(end, 0, -start, 0) : rect.adjusted(start, 0, -end, 0);
}

int BoardLayout::barsHeight() const {
    return m_barCount == 0 ? 0 : dividedUp(m_barCount, m_barsPerLine) * m_barHeight + rowMargin;
}

QRect BoardLayout::seatRect(Seat seat) const {
    const Box& box = m_cards[seat.card];
    if (seat.isHeading()) {
        const int top = std::clamp(m_viewTop, box.rect.top(), box.rect.bottom() + 1 - m_headingHeight);
        return mirrored({box.rect.left(), top, box.rect.width(), m_headingHeight});
    }
    const int pitch = (box.rect.width() + cardGap) / box.columns;
    return mirrored(
        {box.rect.left() + seat.row % box.columns * pitch,
         box.rect.top() + m_headingHeight + box.timeHeight + rowMargin + seat.row / box.columns * m_rowHeight,
         pitch - cardGap, m_rowHeight});
}

QRect BoardLayout::timeRect(int card) const {
    const Box& box = m_cards[card];
    return mirrored({box.rect.left(), box.rect.top() + m_headingHeight, box.rect.width(), box.timeHeight});
}

QRect BoardLayout::flagRect(int card, int flag) const {
    return seatRect({card, m_cards[card].rows + flag});
}

QRect BoardLayout::barRect(int card, int skill) const {
    const QRect& rect = m_cards[card].rect;
    const int pitch = (rect.width() - 2 * padding + barGap) / m_barsPerLine;
    return mirrored({rect.left() + padding + skill % m_barsPerLine * pitch,
                     rect.bottom() - barsHeight() + skill / m_barsPerLine * m_barHeight, pitch - barGap, m_barHeight});
}

std::pair<int, int> BoardLayout::cardsBetween(int top, int bottom) const {
    const auto first =
        std::partition_point(m_cards.begin(), m_cards.end(), [&](const Box& box) { return box.rect.bottom() < top; });
    const auto end =
        std::partition_point(first, m_cards.end(), [&](const Box& box) { return box.rect.top() <= bottom; });
    return {static_cast<int>(first - m_cards.begin()), static_cast<int>(end - m_cards.begin())};
}

std::optional<Seat> BoardLayout::seatAt(QPoint point) const {
    const auto [first, end] = cardsBetween(point.y(), point.y());
    for (int card = first; card < end; ++card) {
        if (!cardRect(card).contains(point))
            continue;
        for (int row = 0; row < m_cards[card].rows && !seatRect({card}).contains(point); ++row) {
            if (seatRect({card, row}).contains(point))
                return Seat{card, row};
        }
        return Seat{card};
    }
    return {};
}

int BoardLayout::cardInLine(int card, int y) const {
    auto [nearest, end] = cardsBetween(y, y);
    while (nearest + 1 < end && m_cards[nearest].rect.left() < m_cards[card].rect.left())
        ++nearest;
    return nearest;
}

Seat BoardLayout::above(Seat seat) const {
    if (!seat.isHeading())
        return {seat.card, std::max(seat.row - m_cards[seat.card].columns, Seat::heading)};
    const int top = m_cards[seat.card].rect.top();
    const int firstInLine = cardsBetween(top, top).first;
    if (firstInLine == 0)
        return seat;
    const int card = cardInLine(seat.card, m_cards[firstInLine - 1].rect.top());
    return {card, m_cards[card].rows - 1};
}

Seat BoardLayout::below(Seat seat) const {
    const Box& box = m_cards[seat.card];
    const int row = seat.isHeading() ? 0 : seat.row + box.columns;
    if (row < box.rows)
        return {seat.card, row};
    const int next = cardsBetween(box.rect.top(), box.rect.top()).second;
    return next == m_cards.size() ? seat : Seat{cardInLine(seat.card, m_cards[next].rect.top())};
}

Seat BoardLayout::neighbour(Seat seat, int key) const {
    const int last = static_cast<int>(m_cards.size()) - 1;
    switch (key) {
    case Qt::Key_Up:
        return above(seat);
    case Qt::Key_Down:
        return below(seat);
    case Qt::Key_Home:
        return {0};
    case Qt::Key_End:
        return {last, m_cards[last].rows - 1};
    default:
        break;
    }
    const int step = (key == Qt::Key_Right) == (m_direction == Qt::LeftToRight) ? 1 : -1;
    if (seat.card < m_firstTeam && !seat.isHeading() && seat.row + step < m_cards[seat.card].rows)
        return {seat.card, seat.row + step};
    const int card = std::clamp(seat.card + step, 0, last);
    return {card, std::min(seat.row, m_cards[card].rows - 1)};
}

} // namespace evensides
