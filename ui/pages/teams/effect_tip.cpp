#include "ui/pages/teams/effect_tip.h"

#include "ui/pages/teams/lettering.h"
#include "ui/style/style.h"

#include <QPainter>

namespace evensides {
namespace {

constexpr int tipMargin = 10;
constexpr int tipTextFlags = Qt::AlignLeading | Qt::AlignTop | Qt::TextWordWrap;

} // namespace

EffectTip::EffectTip(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void EffectTip::setEffect(const QString& title, const MoveEffect& effect) {
    m_lines = {{title, strongFont(font()), palette().color(QPalette::ToolTipText)}};
    for (const QString& figure : effect.figures)
        m_lines.append({figure, font(), palette().color(QPalette::ToolTipText)});
    for (const Consequence& consequence : effect.consequences)
        m_lines.append(
            {consequence.text, font(), toneColour(consequence.welcome ? Tone::Good : Tone::Warning, palette())});

    const QRect widest(0, 0, fontMetrics().height() * 18, 0);
    QSize size(0, 0);
    for (Line& line : m_lines) {
        const QSize needed = QFontMetrics(line.font).boundingRect(widest, tipTextFlags, line.text).size();
        line.height = needed.height() + 3;
        size = QSize(std::max(size.width(), needed.width() + 2), size.height() + line.height);
    }
    resize(size + QSize(2 * tipMargin, 2 * tipMargin - 3));
    setAccessibleDescription(effectText(title, effect));
    update();
}

void EffectTip::showBeside(const QRect& anchor) {
    const QRect room = parentWidget()->rect();
    const int x = anchor.right() + width() <= room.right() ? anchor.right() : anchor.left() - width();
    const int y = anchor.bottom() + height() <= room.bottom() ? anchor.bottom() : anchor.top() - height();
    move(std::max(0, std::min(x, room.width() - width())), std::max(0, std::min(y, room.height() - height())));
    show();
    raise();
}

void EffectTip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Link));
    painter.setBrush(palette().toolTipBase());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 7, 7);
    int top = tipMargin;
    for (const Line& line : std::as_const(m_lines)) {
        painter.setFont(line.font);
        painter.setPen(line.colour);
        painter.drawText(QRect(tipMargin, top, width() - 2 * tipMargin, line.height), tipTextFlags, line.text);
        top += line.height;
    }
}

} // namespace evensides
