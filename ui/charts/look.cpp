#include "ui/charts/look.h"

#include <QGuiApplication>
#include <QLocale>
#include <QWidget>

#include <cmath>

namespace evensides {

Look::Look(const QPalette& palette, const QFont& font, int pixelSize, Qt::LayoutDirection direction)
    : m_palette(palette), m_font(font), m_direction(direction) {
    // Unhinted text with a size in pixels has the same measures at every resolution.
    m_font.setPixelSize(pixelSize);
    m_font.setHintingPreference(QFont::PreferNoHinting);
    // Stating the normal spacing turns optional ligatures off; they would hide "Griffin" from a search of the PDF.
    m_font.setLetterSpacing(QFont::PercentageSpacing, 100);
}

Look Look::of(const QWidget& widget) {
    return {widget.palette(), widget.font(), widget.fontInfo().pixelSize(), widget.layoutDirection()};
}

Look Look::paper() {
    QPalette palette(Qt::white, Qt::white);
    palette.setColor(QPalette::Base, Qt::white);
    for (const auto role : {QPalette::Text, QPalette::WindowText})
        palette.setColor(role, QColor(0x1c2430));
    constexpr int ninePoints = 12;
    return {palette, QGuiApplication::font(), ninePoints, QGuiApplication::layoutDirection()};
}

Look Look::enlarged(double factor) const {
    return {m_palette, m_font, qRound(m_font.pixelSize() * factor), m_direction};
}

QColor Look::accent() const {
    return QColor::fromRgb(isDark(m_palette) ? 0x56a8e9 : 0x1c6fb5);
}

QColor Look::counterAccent() const {
    return QColor::fromRgb(isDark(m_palette) ? 0xf09a3e : 0xd96a0b);
}

QRectF Look::visual(const QRectF& box, const QRectF& frame) const {
    return isRightToLeft() ? box.translated(frame.left() + frame.right() - box.left() - box.right(), 0) : box;
}

QString formatNumber(double value, int decimals) {
    const bool roundsToZero = std::abs(value) < 0.5 * std::pow(10.0, -decimals);
    return QLocale().toString(roundsToZero ? 0.0 : value, 'f', decimals);
}

int decimalsFor(double magnitude) {
    const double size = std::abs(magnitude);
    return size >= 1000 ? 0 : size > 20 ? 1 : size > 1 ? 2 : 3;
}

} // namespace evensides
