#include "ui/pages/teams/lettering.h"

#include "core/support/text.h"
#include "ui/language/text_direction.h"
#include "ui/style/style.h"

#include <QPainter>
#include <QStyle>

namespace evensides {

QFont smallFont(QFont font) {
    constexpr double factor = 0.88;
    // A font has its size in points or in pixels, and -1 in the other.
    if (font.pixelSize() > 0)
        font.setPixelSize(qRound(font.pixelSize() * factor));
    else
        font.setPointSizeF(font.pointSizeF() * factor);
    return font;
}

QFont strongFont(QFont font) {
    font.setWeight(QFont::DemiBold);
    return font;
}

void writeElided(QPainter& painter, const QRect& rect, const QString& text, const QColor& colour,
                 Qt::Alignment alignment) {
    const QFontMetrics metrics = painter.fontMetrics();
    const bool fits = metrics.horizontalAdvance(text) <= rect.width();
    painter.setPen(colour);
    painter.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                     isolated(fits ? text : metrics.elidedText(text, Qt::ElideRight, rect.width())));
}

void writeEffect(QPainter& painter, const QRect& rect, const MoveEffect& effect, const QPalette& palette) {
    const QFont font = painter.font();
    painter.setFont(smallFont(font));
    const QColor muted = toneColour(Tone::Muted, palette);
    QRect line(rect.topLeft(), QSize(rect.width(), effectHeight(font) / 2));
    if (!effect.balance.isEmpty()) {
        writeElided(painter, line, effect.balance, muted);
        line.translate(0, line.height());
    }
    if (effect.consequences.isEmpty())
        writeElided(painter, line, Text::tr("Nothing else changes"), muted);
    for (const Consequence& consequence : effect.consequences) {
        if (line.width() < 3 * line.height())
            break;
        const QString& text = consequence.brief.isEmpty() ? consequence.text : consequence.brief;
        writeElided(painter, QStyle::visualRect(painter.layoutDirection(), rect, line), text,
                    toneColour(consequence.welcome ? Tone::Good : Tone::Warning, palette));
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(text) + 10);
    }
    painter.setFont(font);
}

int effectHeight(const QFont& font) {
    return 2 * (QFontMetrics(smallFont(font)).height() + 2);
}

QString effectText(const QString& title, const MoveEffect& effect) {
    QStringList lines = QStringList{title} + effect.figures;
    for (const Consequence& consequence : effect.consequences)
        lines.append(consequence.text);
    return lines.join(u'\n');
}

} // namespace evensides
