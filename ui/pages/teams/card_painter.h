#pragma once

#include "ui/pages/teams/board_layout.h"

#include <QPalette>

class QPainter;

namespace evensides {

/// What the user is pointing at and doing on the board.
struct BoardMarks {
    std::optional<Seat> hovered;
    /// Where the keyboard is, while that is worth showing.
    std::optional<Seat> focused;
    /// Where the carried players would land.
    std::optional<Seat> target;
    QSet<PlayerId> carried;
    QSet<PlayerId> selected;
    /// During a search, all others fade.
    std::optional<QSet<PlayerId>> found;
};

/// Paints cards in the layout's coordinates. Lives for one paint event.
class CardPainter {
public:
    CardPainter(QPainter& painter, const QPalette& palette, const BoardContent& content, const BoardLayout& layout,
                const BoardMarks& marks);

    /// Skips the rows outside `exposed`.
    void paint(int card, const QRect& exposed);

private:
    void paintFrame(int card);
    void paintHeading(int card);
    void paintTime(int card);
    void paintRow(Seat seat);
    void paintFlags(int card);
    void paintBars(int card);
    void fillRounded(const QRectF& rect, double radius, const QColor& colour);
    void outline(const QRectF& rect, double radius, const QPen& pen);
    void write(const QRect& rect, const QString& text, const QFont& font, const QColor& colour,
               Qt::Alignment alignment = Qt::AlignLeading);
    void drawIcon(const QRect& rect, const char* name, const QColor& colour);
    /// The team's colour, or grey if that would vanish on the card.
    QColor inkOf(const Card& card) const;
    QColor tint(const QColor& colour, double share) const;

    QPainter& m_painter;
    const QPalette& m_palette;
    const BoardContent& m_content;
    const BoardLayout& m_layout;
    const BoardMarks& m_marks;
    QFont m_font;
    QFont m_smallFont;
    QColor m_text;
    QColor m_muted;
    QColor m_warning;
    QColor m_accent;
};

} // namespace evensides
