#pragma once

#include "ui/style/style.h"

#include <QEvent>
#include <QLabel>

namespace evensides {

/// Wrapping plain text in the colour of a tone, which follows the theme.
class ToneLabel : public QLabel {
public:
    explicit ToneLabel(QWidget* parent = nullptr) : QLabel(parent) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setForegroundRole(QPalette::BrightText);
    }

    void say(Tone tone, const QString& text) {
        m_tone = tone;
        setText(text);
        recolour();
    }

protected:
    void changeEvent(QEvent* event) override {
        if (event->type() == QEvent::PaletteChange)
            recolour();
        QLabel::changeEvent(event);
    }

private:
    /// Borrows a role that no label uses, so that the roles that tell light from dark stay the theme's.
    void recolour() {
        QPalette colours = palette();
        const QColor colour = toneColour(m_tone, colours);
        if (colours.color(QPalette::BrightText) == colour)
            return;
        colours.setColor(QPalette::BrightText, colour);
        setPalette(colours);
    }

    Tone m_tone = Tone::Muted;
};

} // namespace evensides
