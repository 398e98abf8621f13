#include "ui/widgets/tone_label.h"

#include <QEvent>

namespace evensides {

ToneLabel::ToneLabel(Tone tone, QWidget* parent) : QLabel(parent), m_tone(tone) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    // A role that no label uses, so that the roles that tell light from dark stay the theme's.
    setForegroundRole(QPalette::BrightText);
    recolour();
}

void ToneLabel::say(Tone tone, const QString& text) {
    m_tone = tone;
    setText(text);
    recolour();
}

void ToneLabel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        recolour();
    QLabel::changeEvent(event);
}

void ToneLabel::recolour() {
    QPalette colours = palette();
    const QColor colour = toneColour(m_tone, colours);
    if (colours.color(QPalette::BrightText) == colour)
        return;
    colours.setColor(QPalette::BrightText, colour);
    setPalette(colours);
}

QLabel* problemLabel(QWidget* parent) {
    auto* label = new ToneLabel(Tone::Bad, parent);
    label->setObjectName("problem");
    label->hide();
    return label;
}

} // namespace evensides
