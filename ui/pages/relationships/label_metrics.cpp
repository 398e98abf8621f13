#include "ui/pages/relationships/label_metrics.h"

#include <QFontInfo>
#include <QFontMetricsF>

#include <algorithm>

namespace evensides {

LabelMetrics::LabelMetrics(const QFont& windowFont) : m_font(windowFont) {
    m_font.setPixelSize(qRound(0.92 * QFontInfo(windowFont).pixelSize()));
    // Full hinting would round the letters' widths differently at each size.
    m_font.setHintingPreference(QFont::PreferVerticalHinting);
}

QFont LabelMetrics::fontAt(double zoom) const {
    QFont font = m_font;
    font.setPixelSize(
        std::max(1, qRound(m_font.pixelSize() * std::clamp(std::min(zoom, 0.7 + 0.3 * zoom), 0.82, 1.25))));
    return font;
}

QSizeF LabelMetrics::sizeOf(const QString& text, int pixelSize) const {
    constexpr int measuringSize = 64;
    double widest = 0;
    double width = 0;
    int lines = 1;
    for (const QChar letter : text) {
        if (letter == u'\n') {
            ++lines;
            width = 0;
            continue;
        }
        auto known = m_widths.constFind(letter.unicode());
        if (known == m_widths.constEnd()) {
            QFont large = m_font;
            large.setPixelSize(measuringSize);
            known = m_widths.insert(letter.unicode(), QFontMetricsF(large).horizontalAdvance(letter) / measuringSize);
        }
        widest = std::max(widest, width += *known);
    }
    return {widest * pixelSize + 2, static_cast<double>(lines * lineHeight(pixelSize))};
}

QString LabelMetrics::clipped(const QString& name, int letters) {
    if (name.size() <= letters)
        return name;
    return name.left(name[letters - 1].isLowSurrogate() ? letters - 2 : letters - 1) + u'…';
}

} // namespace evensides
