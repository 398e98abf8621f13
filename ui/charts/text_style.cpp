#include "ui/charts/text_style.h"

#include "ui/charts/glyph_watch.h"

#include <QPainter>
#include <QRegularExpression>
#include <QStyle>
#include <QTextLayout>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// Text is measured in 64ths of a pixel, so a box made to fit it may come out a little short.
constexpr double widthTolerance = 0.5;
constexpr int smallestPixelSize = 6;

QStringList wordsOf(const QString& text) {
    // No-break spaces stay inside their words.
    static const QRegularExpression space(QStringLiteral("[ \\x{09}-\\x{0d}\\x{2028}\\x{2029}]+"));
    return text.split(space, Qt::SkipEmptyParts);
}

/// For scripts that write no spaces, and for words that no line can hold.
QStringList piecesOf(const QString& word, const QFont& font, double width) {
    QTextLayout layout(word, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList pieces;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        pieces.append(word.mid(line.textStart(), line.textLength()));
    }
    layout.endLayout();
    return pieces;
}

/// Text in one direction keeps it, so that a number's sign or a name's brackets stay in place in any language.
Qt::LayoutDirection directionOf(const QString& text, Qt::LayoutDirection mixed) {
    const auto has = [&text](QChar::Direction direction) {
        return std::any_of(text.begin(), text.end(), [direction](QChar c) { return c.direction() == direction; });
    };
    if (!has(QChar::DirR) && !has(QChar::DirAL))
        return Qt::LeftToRight;
    return has(QChar::DirL) ? mixed : Qt::RightToLeft;
}

} // namespace

TextStyle::TextStyle(const QFont& font, const QColor& colour, Qt::LayoutDirection direction)
    : m_font(font), m_metrics(font), m_colour(colour), m_direction(direction) {}

TextStyle TextStyle::coloured(const QColor& colour) const {
    TextStyle style = *this;
    style.m_colour = colour;
    return style;
}

TextStyle TextStyle::bold() const {
    QFont font = m_font;
    font.setBold(true);
    return {font, m_colour, m_direction};
}

TextStyle TextStyle::scaled(double factor) const {
    QFont font = m_font;
    font.setPixelSize(std::max(smallestPixelSize, qRound(font.pixelSize() * factor)));
    return {font, m_colour, m_direction};
}

TextStyle TextStyle::fitted(const QString& text, double width) const {
    if (this->width(text) <= width + widthTolerance)
        return *this;
    const double needed = widestWord(text);
    const double size = m_font.pixelSize();
    const double fittingSize = std::floor(size * width / needed);
    return needed <= width || fittingSize < smallestPixelSize ? *this : scaled(fittingSize / size);
}

double TextStyle::width(const QString& text) const {
    return m_metrics.horizontalAdvance(text);
}

double TextStyle::widest(const QStringList& texts) const {
    double result = 0;
    for (const QString& text : texts)
        result = std::max(result, width(text));
    return result;
}

double TextStyle::widestWord(const QString& text) const {
    return widest(wordsOf(text));
}

QStringList TextStyle::wrap(const QString& text, double width) const {
    const auto fits = [&](const QString& line) { return this->width(line) <= width + widthTolerance; };
    const QStringList words = wordsOf(text);
    if (const QString whole = words.join(u' '); !whole.isEmpty() && fits(whole))
        return {whole};
    QStringList lines;
    for (const QString& word : words) {
        if (!lines.isEmpty() && fits(lines.last() + u' ' + word))
            lines.last() += u' ' + word;
        else if (fits(word))
            lines.append(word);
        else
            lines.append(piecesOf(word, m_font, width));
    }
    return lines;
}

QStringList TextStyle::wrap(const QString& text, double width, qsizetype mostLines) const {
    QStringList lines = wrap(text, width);
    if (lines.size() > mostLines) {
        lines.resize(mostLines);
        lines.last() += u'…';
    }
    return lines;
}

double TextStyle::wrappedHeight(const QString& text, double width) const {
    return wrap(text, width).size() * lineHeight();
}

void TextStyle::drawLine(QPainter& painter, const QRectF& box, const QString& text, Qt::Alignment alignment) const {
    QString shown = text.simplified();
    // QSvgGenerator copies these into its XML, which then no program can open.
    shown.removeIf([](QChar letter) { return letter.category() == QChar::Other_Control || letter.isNonCharacter(); });
    double length = width(shown);
    if (length > box.width() + widthTolerance) {
        shown = m_metrics.elidedText(shown, Qt::ElideRight, box.width());
        length = width(shown);
    }
    const Qt::Alignment visual = QStyle::visualAlignment(m_direction, alignment);
    const double share = visual.testFlag(Qt::AlignHCenter) ? 0.5 : visual.testFlag(Qt::AlignRight) ? 1 : 0;
    // Our own baseline keeps a row level when one of its cells falls back on a taller font.
    const double baseline = box.center().y() + (m_metrics.ascent() - m_metrics.descent()) / 2;
    GlyphWatch::notice(shown, m_metrics);
    painter.setFont(m_font);
    painter.setPen(m_colour);
    painter.setLayoutDirection(directionOf(shown, m_direction));
    painter.drawText(QPointF(box.left() + share * (box.width() - length), baseline), shown);
}

double TextStyle::drawWrapped(QPainter& painter, const QRectF& box, const QString& text,
                              Qt::Alignment alignment) const {
    double used = 0;
    for (const QString& line : wrap(text, box.width())) {
        drawLine(painter, {box.left(), box.top() + used, box.width(), lineHeight()}, line, alignment);
        used += lineHeight();
    }
    return used;
}

void TextStyle::drawTurned(QPainter& painter, QPointF anchor, double degrees, double length, const QString& text,
                           Qt::Alignment alignment) const {
    const double before = alignment == Qt::AlignHCenter ? length / 2 : alignment == Qt::AlignRight ? length : 0;
    painter.save();
    painter.translate(anchor);
    painter.rotate(degrees);
    drawLine(painter, {-before, -lineHeight() / 2, length, lineHeight()}, text, alignment | Qt::AlignAbsolute);
    painter.restore();
}

} // namespace evensides
