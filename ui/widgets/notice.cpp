#include "ui/widgets/notice.h"

#include "ui/widgets/labels.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace evensides {

void TintedPanel::paintEvent(QPaintEvent* /*event*/) {
    const QColor base = palette().color(QPalette::Base);
    const QColor tone = toneColour(m_tone, palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(blend(base, tone, 0.4));
    painter.setBrush(blend(base, tone, 0.08));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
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
