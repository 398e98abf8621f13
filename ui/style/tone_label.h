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
        colours.setColor(QPalette::BrightText, toneColour(m_tone, colours));
        if (colours != palette())
            setPalette(colours);
        setForegroundRole(QPalette::BrightText);
    }

    Tone m_tone = Tone::Muted;
};

} // namespace evensides
