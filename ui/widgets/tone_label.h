#pragma once

#include "ui/style/style.h"

#include <QLabel>

namespace evensides {

/// Wrapping plain text in the colour of a tone, which follows the theme.
class ToneLabel : public QLabel {
public:
    explicit ToneLabel(Tone tone = Tone::Muted, QWidget* parent = nullptr);

    void say(Tone tone, const QString& text);

protected:
    void changeEvent(QEvent* event) override;

private:
    void recolour();

    Tone m_tone;
};

/// For the reason why a value was refused; hidden at first.
QLabel* problemLabel(QWidget* parent);

} // namespace evensides
