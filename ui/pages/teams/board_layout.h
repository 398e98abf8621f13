#pragma once

#include "ui/pages/teams/board_content.h"

#include <QFont>
#include <QRect>

namespace evensides {

/// Where everything lies on the board, in the coordinates of its whole length. Right to left, all is mirrored.
class BoardLayout {
public:
    /// Inside a card's edges.
    static constexpr int padding = 8;
    /// At the leading end of a line: the colour of a team, or the lock of a player.
    static constexpr int gutter = 20;

    BoardLayout() = default;
    BoardLayout(const BoardContent& content, const QFont& font, int width, Qt::LayoutDirection direction);

    int width() const { return m_width; }
    int height() const { return m_cards.isEmpty() ? 0 : m_cards.back().rect.bottom() + 2; }
    int headingHeight() const { return m_headingHeight; }
    int rowHeight() const { return m_rowHeight; }
    int categoryWidth() const { return m_categoryWidth; }
    int strengthWidth() const { return m_strengthWidth; }
    /// How many skills have a bar.
    int barCount() const { return m_barCount; }

    /// The first line in view. A heading stays there for as long as some of its card shows.
    void setViewTop(int top) { m_viewTop = top; }

    QRect cardRect(int card) const { return mirrored(m_cards[card].rect); }
    QRect seatRect(Seat seat) const;
    /// Below the heading; of no height where teams have no times.
    QRect timeRect(int card) const;
    /// The heading of one of the content's groups.
    QRect groupRect(int group) const { return mirrored(m_groups[group]); }
    QRect flagRect(int card, int flag) const;
    QRect barRect(int card, int skill) const;
    /// The cards that reach into these lines, from the first to one past the last.
    std::pair<int, int> cardsBetween(int top, int bottom) const;
    /// Any part of a card that is not a player counts as its heading.
    std::optional<Seat> seatAt(QPoint point) const;
    /// The seat that an arrow key, Home or End leads to.
    Seat neighbour(Seat seat, int key) const;

    /// The part at the end where reading starts, and what is left without so much at either end.
    QRect leading(const QRect& rect, int width) const { return inset(rect, 0, rect.width() - width); }
    QRect trailing(const QRect& rect, int width) const { return inset(rect, rect.width() - width, 0); }
    QRect inset(const QRect& rect, int start, int end) const;

private:
    struct Box {
        QRect rect;
        int rows = 0;
        /// Only the tray has several.
        int columns = 1;
        /// The tray has none.
        int timeHeight = 0;
    };

    int measureColumns(const BoardContent& content, const QFont& font);
    void measureBars(const BoardContent& content, const QFont& font, int cardWidth);
    QRect mirrored(const QRect& rect) const;
    int barsHeight() const;
    /// Nearest to this one in the line of cards that reaches this height.
    int cardInLine(int card, int y) const;
    Seat above(Seat seat) const;
    Seat below(Seat seat) const;

    QList<Box> m_cards;
    QList<QRect> m_groups;
    Qt::LayoutDirection m_direction = Qt::LeftToRight;
    int m_width = 0;
    int m_viewTop = 0;
    int m_firstTeam = 0;
    int m_headingHeight = 0;
    int m_rowHeight = 1;
    int m_barHeight = 0;
    int m_barCount = 0;
    int m_barsPerLine = 1;
    int m_categoryWidth = 0;
    int m_strengthWidth = 0;
};

} // namespace evensides
