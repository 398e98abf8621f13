#include "ui/pages/teams/card_painter.h"

#include "core/support/text.h"
#include "ui/pages/teams/lettering.h"
#include "ui/style/style.h"

#include <QPainter>
#include <QStyle>

namespace evensides {
namespace {

constexpr double cardRadius = 8;
constexpr double rowRadius = 4;
constexpr int iconSide = 14;

} // namespace

CardPainter::CardPainter(QPainter& painter, const QPalette& palette, const BoardContent& content,
                         const BoardLayout& layout, const BoardMarks& marks)
    : m_painter(painter), m_palette(palette), m_content(content), m_layout(layout), m_marks(marks),
      m_font(painter.font()), m_smallFont(smallFont(m_font)), m_text(palette.color(QPalette::Text)),
      m_muted(toneColour(Tone::Muted, palette)), m_warning(toneColour(Tone::Warning, palette)),
      m_accent(palette.color(QPalette::Link)) {
    painter.setRenderHint(QPainter::Antialiasing);
}

void CardPainter::paint(int card, const QRect& exposed) {
    fillRounded(m_layout.cardRect(card), cardRadius, tint(m_accent, m_marks.target == Seat{card} ? 0.08 : 0));
    for (int row = 0; row < m_content.cards[card].rows.size(); ++row) {
        if (m_layout.seatRect({card, row}).intersects(exposed))
            paintRow({card, row});
    }
    paintTime(card);
    paintFlags(card);
    if (m_content.cards[card].team && !m_content.cards[card].rows.isEmpty())
        paintBars(card);
    // After the rows, which scroll away beneath the heading.
    paintFrame(card);
    paintHeading(card);
    if (m_marks.focused && m_marks.focused->card == card)
        outline(QRectF(m_layout.seatRect(*m_marks.focused)).adjusted(3, 1, -3, -1), rowRadius, QPen(m_accent, 1.5));
}

void CardPainter::paintFrame(int card) {
    const Card& shown = m_content.cards[card];
    const QRectF rect = m_layout.cardRect(card);
    const bool receives = m_marks.target == Seat{card};

    m_painter.save();
    m_painter.setClipRect(m_layout.seatRect({card}), Qt::IntersectClip);
    fillRounded(rect, cardRadius, tint(inkOf(shown), isDark(m_palette) ? 0.26 : 0.15));
    m_painter.restore();

    if (receives) {
        outline(rect.adjusted(1, 1, -1, -1), cardRadius, QPen(m_accent, 2));
    } else {
        const QColor edge = !shown.team             ? tint(m_muted, 0.6)
                            : shown.flags.isEmpty() ? borderColour(m_palette)
                                                    : m_warning;
        outline(rect.adjusted(0.5, 0.5, -0.5, -0.5), cardRadius,
                QPen(edge, 1, shown.team ? Qt::SolidLine : Qt::DashLine));
    }
}

void CardPainter::paintHeading(int card) {
    const Card& shown = m_content.cards[card];
    const QFont font = strongFont(m_font);
    const QFontMetrics metrics(font);
    QRect room = m_layout.inset(m_layout.seatRect({card}), BoardLayout::gutter, BoardLayout::padding);
    const auto takeEnd = [&](int width) {
        const QRect end = m_layout.trailing(room, width);
        room = m_layout.inset(room, 0, width + 2);
        return end;
    };
    if (shown.team) {
        // The rim keeps a white or black shirt visible on any card.
        m_painter.setPen(blend(shown.colour, m_text, 0.25));
        m_painter.setBrush(shown.colour);
        m_painter.drawEllipse(
            QRectF(m_layout.inset(m_layout.leading(m_layout.seatRect({card}), BoardLayout::gutter), 2, 0)).center(),
            4.5, 4.5);
        if (m_content.showsRatings && !shown.rows.isEmpty()) {
            const QString average = formatAverage(shown.figures.mean, m_content.scale);
            write(takeEnd(metrics.horizontalAdvance(average) + 4), average, font, m_text, Qt::AlignTrailing);
            //: Beside a graded team's average, where there is very little room.
            const QString aim = Text::tr("aim %1").arg(formatAverage(shown.figures.aim, m_content.scale));
            const int aimWidth = QFontMetrics(m_smallFont).horizontalAdvance(aim) + 4;
            if (m_content.graded && room.width() - aimWidth >= 3 * metrics.height())
                write(takeEnd(aimWidth), aim, m_smallFont, m_muted);
        }
        if (shown.locked)
            drawIcon(takeEnd(iconSide), "team-lock", m_text);
        if (m_marks.hovered == Seat{card} && !m_content.readOnly)
            drawIcon(takeEnd(iconSide), "team-more", m_text);
    }
    const QString size = m_content.sizesDiffer || !shown.team ? QLocale().toString(shown.rows.size()) : QString();
    const int sizeWidth = size.isEmpty() ? 0 : metrics.horizontalAdvance(size) + 14;
    const int nameWidth = std::min(metrics.horizontalAdvance(shown.name) + 2, room.width() - sizeWidth);
    write(m_layout.leading(room, nameWidth), shown.name, font, m_text);
    if (!size.isEmpty()) {
        const QRect badge = m_layout.leading(m_layout.inset(room, nameWidth + 4, 0), sizeWidth - 4);
        const double margin = (badge.height() - metrics.height()) / 2.0;
        fillRounded(QRectF(badge).adjusted(0, margin, 0, -margin), metrics.height() / 2.0, tint(m_text, 0));
        write(badge, size, m_smallFont, m_muted, Qt::AlignHCenter);
    }
}

void CardPainter::paintTime(int card) {
    const Card& shown = m_content.cards[card];
    if (shown.figures.time.isEmpty())
        return;
    const QRect rect = m_layout.timeRect(card);
    m_painter.fillRect(rect, tint(inkOf(shown), isDark(m_palette) ? 0.12 : 0.07));
    drawIcon(m_layout.inset(m_layout.leading(rect, BoardLayout::gutter), 3, 0), "rule-waiting", m_muted);
    write(m_layout.inset(rect, BoardLayout::gutter, BoardLayout::padding), shown.figures.time, m_font, m_text);
}

void CardPainter::paintRow(Seat seat) {
    const CardRow& row = *m_content.rowAt(seat);
    const QRect rect = m_layout.seatRect(seat);
    const QRectF plate = QRectF(rect).adjusted(3, 0.5, -3, -0.5);
    const bool hovered = m_marks.hovered == seat && !m_content.readOnly;
    const bool isTarget = m_marks.target == seat;
    if (isTarget || m_marks.selected.contains(row.player))
        fillRounded(plate, rowRadius, tint(m_accent, 0.18));
    else if (hovered)
        fillRounded(plate, rowRadius, tint(m_text, 0.06));
    if (isTarget)
        outline(plate, rowRadius, QPen(m_accent, 1.5));
    const bool carried = m_marks.carried.contains(row.player);
    if (carried)
        outline(plate, rowRadius, QPen(m_muted, 1, Qt::DashLine));
    if (carried || (m_marks.found && !m_marks.found->contains(row.player)))
        m_painter.setOpacity(0.4);

    const QRect gutter = m_layout.inset(m_layout.leading(rect, BoardLayout::gutter), 3, 0);
    if (row.locked)
        drawIcon(gutter, "team-lock", m_text);
    else if (hovered && m_content.cards[seat.card].team)
        drawIcon(gutter, "team-unlock", m_muted);

    QRect room = m_layout.inset(rect, BoardLayout::gutter, BoardLayout::padding);
    if (m_content.showsRatings) {
        QFont font = m_font;
        font.setItalic(row.estimated);
        write(m_layout.trailing(room, m_layout.strengthWidth()), m_content.formatStrength(row.strength), font,
              row.estimated ? m_muted : m_text, Qt::AlignTrailing);
        room = m_layout.inset(room, 0, m_layout.strengthWidth());
    }
    int noteRoom = m_layout.categoryWidth();
    if (!row.position.isEmpty()) {
        const QFont font = strongFont(m_smallFont);
        const int width = std::min(QFontMetrics(font).horizontalAdvance(row.position) + 6, room.width() / 2);
        write(m_layout.trailing(room, width), row.position, font, m_text, Qt::AlignTrailing);
        room = m_layout.inset(room, 0, width);
        noteRoom -= width;
    }
    if (const QString note = row.note(); !note.isEmpty()) {
        // A long value may use whatever the name leaves.
        const int wanted = QFontMetrics(m_smallFont).horizontalAdvance(note) + 4;
        const int spare = room.width() - QFontMetrics(m_font).horizontalAdvance(row.name) - iconSide - 6;
        const int width = std::min(wanted, std::max({noteRoom, spare, 0}));
        write(m_layout.trailing(room, width), note, m_smallFont, m_muted, Qt::AlignTrailing);
        room = m_layout.inset(room, 0, width);
    }
    const bool flagged = row.breaksRule || row.missesTime;
    if (flagged) {
        drawIcon(m_layout.trailing(room, iconSide + 2), row.breaksRule ? "rule-broken" : "rule-waiting", m_warning);
        room = m_layout.inset(room, 0, iconSide + 2);
    }
    write(room, row.name, m_font, flagged ? m_warning : m_text);
    m_painter.setOpacity(1);
}

void CardPainter::paintFlags(int card) {
    const QStringList& flags = m_content.cards[card].flags;
    for (int flag = 0; flag < flags.size(); ++flag) {
        const QRect rect = m_layout.flagRect(card, flag);
        fillRounded(QRectF(rect).adjusted(3, 1, -3, 0), rowRadius, tint(m_warning, 0.12));
        drawIcon(m_layout.inset(m_layout.leading(rect, BoardLayout::gutter), 3, 0), "rule-broken", m_warning);
        write(m_layout.inset(rect, BoardLayout::gutter, BoardLayout::padding), flags[flag], m_smallFont, m_warning);
    }
}

void CardPainter::paintBars(int card) {
    constexpr int thickness = 4;
    const Card& shown = m_content.cards[card];
    const QFontMetrics metrics(m_smallFont);
    const Scale& scale = m_content.scale;
    const QColor track = tint(m_text, 0.1);

    for (int skill = 0; skill < m_layout.barCount(); ++skill) {
        const QRect cell = m_layout.barRect(card, skill);
        const QRect label(cell.topLeft(), QSize(cell.width(), metrics.height()));
        write(label, m_content.skillLabels[skill], m_smallFont, m_muted);
        const QRect bar(cell.left(), label.bottom() + 2, cell.width(), thickness);
        const auto lengthOf = [&](double value) {
            const double span = scale.maximum - scale.minimum;
            return span > 0 ? qRound(bar.width() * std::clamp((value - scale.minimum) / span, 0.0, 1.0)) : 0;
        };
        fillRounded(bar, thickness / 2.0, track);
        fillRounded(m_layout.leading(bar, lengthOf(shown.figures.skillMeans[skill])), thickness / 2.0, inkOf(shown));
        const QRect aim = m_layout.trailing(m_layout.leading(bar, lengthOf(shown.figures.skillAims[skill])), 1);
        m_painter.fillRect(aim.adjusted(0, -1, 0, 1), m_muted);
    }
}

void CardPainter::fillRounded(const QRectF& rect, double radius, const QColor& colour) {
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colour);
    m_painter.drawRoundedRect(rect, radius, radius);
}

void CardPainter::outline(const QRectF& rect, double radius, const QPen& pen) {
    m_painter.setPen(pen);
    m_painter.setBrush(Qt::NoBrush);
    m_painter.drawRoundedRect(rect, radius, radius);
}

void CardPainter::write(const QRect& rect, const QString& text, const QFont& font, const QColor& colour,
                        Qt::Alignment alignment) {
    m_painter.setFont(font);
    writeElided(m_painter, rect, text, colour, alignment);
}

void CardPainter::drawIcon(const QRect& rect, const char* name, const QColor& colour) {
    const QRect place = QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, QSize(iconSide, iconSide), rect);
    m_painter.drawPixmap(place.topLeft(),
                         colouredIcon(QLatin1String(name), colour, iconSide, m_painter.device()->devicePixelRatioF()));
}

QColor CardPainter::inkOf(const Card& card) const {
    const bool standsOut = card.team && std::abs(qGray(card.colour.rgb()) - qGray(m_palette.base().color().rgb())) > 24;
    return standsOut ? card.colour : m_muted;
}

QColor CardPainter::tint(const QColor& colour, double share) const {
    return blend(m_palette.color(QPalette::Base), colour, share);
}

} // namespace evensides
