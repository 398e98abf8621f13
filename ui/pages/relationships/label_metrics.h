#pragma once

#include <QFont>
#include <QHash>
#include <QSizeF>

namespace evensides {

/// Sizes of names on the graph. They are sums of remembered letter widths, as shaping every name of a large roster
/// would hold up the window.
class LabelMetrics {
public:
    explicit LabelMetrics(const QFont& windowFont);

    /// Labels follow the zoom only a little: they stay legible from afar, and leave more room close up.
    QFont fontAt(double zoom) const;
    /// The text may have several lines.
    QSizeF sizeOf(const QString& text, int pixelSize) const;
    /// At a zoom of 1.
    QSizeF sizeOf(const QString& text) const { return sizeOf(text, m_font.pixelSize()); }

    static int lineHeight(int pixelSize) { return qRound(1.2 * pixelSize); }
    /// Cut short if it is too long for a label.
    static QString clipped(const QString& name, int letters);
    static QString shortLabel(const QString& shortName) { return clipped(shortName, 16); }

private:
    QFont m_font;
    /// In ems.
    mutable QHash<char16_t, double> m_widths;
};

} // namespace evensides
