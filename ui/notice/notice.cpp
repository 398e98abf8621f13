#include "ui/notice/notice.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPixmapCache>
#include <QPushButton>

namespace evensides {

QPixmap colouredIcon(const QString& name, const QColor& colour, int side, qreal pixelRatio) {
    const QString key = QStringLiteral("coloured/%1/%2/%3/%4").arg(name, colour.name()).arg(side).arg(pixelRatio);
    QPixmap image;
    if (QPixmapCache::find(key, &image))
        return image;
    image = QPixmap(QSize(side, side) * pixelRatio);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    themedIcon(name).paint(&painter, QRect(0, 0, side, side));
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(image.rect(), colour);
    painter.end();
    QPixmapCache::insert(key, image);
    return image;
}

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
