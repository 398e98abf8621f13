#pragma once

#include "ui/style/style.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace evensides {

void paintTintedPanel(QPainter& painter, const QRect& area, const QColor& tint, const QPalette& palette);

/// A rounded panel, lightly washed with a tone.
class TintedPanel : public QWidget {
public:
    explicit TintedPanel(Tone tone, QWidget* parent = nullptr) : QWidget(parent), m_tone(tone) {}

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone;
};

/// A sentence about the state of a page, with the button that deals with it.
class Notice : public TintedPanel {
public:
    Notice(Tone tone, const QString& buttonText, QWidget* parent = nullptr);

    /// An empty text hides the notice.
    void setText(const QString& text);
    QPushButton* button() const { return m_button; }

private:
    QLabel* m_label;
    QPushButton* m_button;
};

} // namespace evensides
