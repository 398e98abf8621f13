#include "ui/pages/compare/run_card.h"

#include "core/support/text.h"
#include "ui/style/style.h"

#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

void paintFrame(QPainter& painter, const QStyleOptionViewItem& option, const QRect& card) {
    const QColor base = option.palette.color(QPalette::Base);
    const QColor accent = option.palette.color(QPalette::Active, QPalette::Highlight);
    const bool chosen = option.state.testFlag(QStyle::State_Selected);
    const double width = !chosen ? 1 : option.state.testFlag(QStyle::State_HasFocus) ? 3 : 2;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(chosen ? accent : borderColour(option.palette), width));
    painter.setBrush(chosen ? blend(base, accent, 0.07) : base);
    painter.drawRoundedRect(QRectF(card).marginsRemoved(QMarginsF() + width / 2), 6, 6);
}

void paintFigures(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index, const QRect& area) {
    const QPalette& palette = option.palette;
    QRect line = area;
    line.setHeight(option.fontMetrics.height());
    // The end of a line has room first; the start is shortened to fit.
    const auto drawLine = [&](const QString& start, const QColor& colour, const QString& end, const QColor& endColour) {
        const QFontMetrics metrics = painter.fontMetrics();
        const int room = line.width() - (end.isEmpty() ? 0 : metrics.horizontalAdvance(end) + 6);
        painter.setPen(colour);
        painter.drawText(line, Qt::AlignLeading | Qt::AlignVCenter, metrics.elidedText(start, Qt::ElideMiddle, room));
        painter.setPen(endColour);
        painter.drawText(line, Qt::AlignTrailing | Qt::AlignVCenter, end);
        line.translate(0, line.height());
    };
    const QColor ink = palette.color(QPalette::Text);
    QFont bold = option.font;
    bold.setWeight(QFont::DemiBold);
    painter.setFont(bold);
    const QString title = index.data().toString();
    const QString word = Text::tr("In use");
    const bool wordFits = painter.fontMetrics().horizontalAdvance(title + u' ' + word) < line.width() - 4;
    const QString mark = wordFits ? word : QStringLiteral("✓");
    drawLine(title, ink, index.data(RunCard::InUseRole).toBool() ? mark : QString(), toneColour(Tone::Good, palette));
    painter.setFont(option.font);
    const QString note = index.data(RunCard::NoteRole).toString();
    const QColor noteColour = toneColour(static_cast<Tone>(index.data(RunCard::ToneRole).toInt()), palette);
    const QStringList figures = index.data(RunCard::FiguresRole).toStringList();
    if (area.height() < (2 + figures.size() / 2) * line.height()) {
        painter.setPen(noteColour);
        painter.drawText(line.adjusted(0, 0, 0, line.height()), Qt::AlignLeading | Qt::TextWordWrap, note);
        return;
    }
    for (qsizetype at = 0; at + 1 < figures.size(); at += 2)
        drawLine(figures[at], toneColour(Tone::Muted, palette), figures[at + 1], ink);
    drawLine(note, noteColour, {}, ink);
}

} // namespace

void RunCard::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const bool last = index.row() == index.model()->rowCount() - 1;
    const QRect card =
        QStyle::visualRect(option.direction, option.rect, option.rect.adjusted(0, 0, last ? 0 : -gap, 0));
    painter->save();
    painter->setLayoutDirection(option.direction);
    paintFrame(*painter, option, card);
    const QRect inside = card.marginsRemoved(margins);
    QRect figures = inside;
    if (const QString reason = index.data(ReasonRole).toString(); !reason.isEmpty()) {
        const int unit = option.fontMetrics.height();
        figures.setWidth(std::min((inside.width() - unit) / 2, 12 * unit));
        painter->setFont(option.font);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(
            QStyle::visualRect(option.direction, inside, inside.adjusted(figures.width() + unit, 0, 0, 0)),
            Qt::AlignLeading | Qt::TextWordWrap, reason);
    }
    paintFigures(*painter, option, index, QStyle::visualRect(option.direction, inside, figures));
    painter->restore();
}

} // namespace evensides
