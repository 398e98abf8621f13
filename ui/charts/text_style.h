#pragma once

#include <QColor>
#include <QFont>
#include <QFontMetricsF>
#include <QStringList>

class QPainter;

namespace evensides {

/// Measures and paints plain text, the same on a screen and on paper. Left and right alignments mean leading and
/// trailing unless they carry Qt::AlignAbsolute.
class TextStyle {
public:
    TextStyle(const QFont& font, const QColor& colour, Qt::LayoutDirection direction);

    TextStyle coloured(const QColor& colour) const;
    TextStyle bold() const;
    TextStyle scaled(double factor) const;
    /// Smaller if need be, so that no word of the text has to be broken at this width, but never unreadably small.
    TextStyle fitted(const QString& text, double width) const;

    double lineHeight() const { return m_metrics.height(); }
    double width(const QString& text) const;
    double widest(const QStringList& texts) const;
    double widestWord(const QString& text) const;
    /// Breaks at spaces, never at hyphens, and inside a word only if it is wider than a line.
    QStringList wrap(const QString& text, double width) const;
    /// The last line ends in an ellipsis if there would be more.
    QStringList wrap(const QString& text, double width, qsizetype mostLines) const;
    double wrappedHeight(const QString& text, double width) const;

    /// One line, centred vertically in the box and elided to its width.
    void drawLine(QPainter& painter, const QRectF& box, const QString& text,
                  Qt::Alignment alignment = Qt::AlignLeft) const;
    /// From the top of the box; returns the height used.
    double drawWrapped(QPainter& painter, const QRectF& box, const QString& text,
                       Qt::Alignment alignment = Qt::AlignLeft) const;
    /// Turned clockwise about the anchor, which is its left end, middle or right end by the alignment.
    void drawTurned(QPainter& painter, QPointF anchor, double degrees, double length, const QString& text,
                    Qt::Alignment alignment) const;

private:
    QFont m_font;
    QFontMetricsF m_metrics;
    QColor m_colour;
    Qt::LayoutDirection m_direction;
};

} // namespace evensides
