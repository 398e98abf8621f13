#pragma once

#include "ui/charts/text_style.h"
#include "ui/style/style.h"

#include <QPalette>

class QWidget;

namespace evensides {

/// The colours, type and reading direction that a chart or a page is painted in. Lengths are 96ths of an inch.
class Look {
public:
    static Look of(const QWidget& widget);
    /// Dark on white whatever the theme, for what is saved or printed.
    static Look paper();

    Look enlarged(double factor) const;

    QColor background() const { return m_palette.color(QPalette::Base); }
    QColor ink() const { return m_palette.color(QPalette::Text); }
    QColor tone(Tone tone) const { return toneColour(tone, m_palette); }
    QColor gridColour() const { return blend(background(), ink(), 0.13); }
    /// Blue and orange, which every kind of colour vision tells apart.
    QColor accent() const;
    QColor counterAccent() const;

    TextStyle body() const { return {m_font, ink(), m_direction}; }
    TextStyle heading() const { return body().scaled(1.25).bold(); }
    TextStyle hint() const { return body().coloured(tone(Tone::Muted)); }
    TextStyle label() const { return hint().scaled(0.92); }

    bool isRightToLeft() const { return m_direction == Qt::RightToLeft; }
    /// Where a box that was laid out from left to right inside `frame` belongs in the reading direction.
    QRectF visual(const QRectF& box, const QRectF& frame) const;

private:
    Look(const QPalette& palette, const QFont& font, int pixelSize, Qt::LayoutDirection direction);

    QPalette m_palette;
    QFont m_font;
    Qt::LayoutDirection m_direction;
};

/// In the user's locale, and never "-0.00".
QString formatNumber(double value, int decimals = 0);
/// How many decimals show the differences that matter among numbers of this size.
int decimalsFor(double magnitude);

} // namespace evensides
