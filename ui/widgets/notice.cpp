#include "ui/widgets/notice.h"

#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace evensides {

void paintTintedPanel(QPainter& painter, const QRect& area, const QColor& tint, const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(blend(base, tint, 0.4));
    painter.setBrush(blend(base, tint, 0.08));
    painter.drawRoundedRect(QRectF(area).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
}

void TintedPanel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintTintedPanel(painter, rect(), toneColour(m_tone, palette()), palette());
}

Notice::Notice(Tone tone, const QString& buttonText, QWidget* parent)
    : TintedPanel(tone, parent), m_label(plainLabel()), m_button(new QPushButton(buttonText)) {
    m_label->setWordWrap(true);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 5, 6, 5);
    layout->addWidget(m_label, 1);
    layout->addWidget(m_button);
    hide();
}

void Notice::setText(const QString& text) {
    m_label->setText(text);
    setVisible(!text.isEmpty());
}

} // namespace evensides
