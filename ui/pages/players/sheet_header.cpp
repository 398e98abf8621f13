#include "ui/pages/players/sheet_header.h"

#include "ui/language/text_direction.h"
#include "ui/style/style.h"

#include <QPainter>

#include <algorithm>

namespace evensides {
namespace {

constexpr int headerPadding = 7;

} // namespace

SheetHeader::SheetHeader(Qt::Orientation orientation, QWidget* parent) : QHeaderView(orientation, parent) {
    setSectionsClickable(true);
}

void SheetHeader::holdSection(int section, std::function<QRect()> area) {
    m_heldSection = section;
    m_heldArea = std::move(area);
}

void SheetHeader::paintEvent(QPaintEvent* event) {
    QHeaderView::paintEvent(event);
    if (const QRect area = m_heldArea ? m_heldArea() : QRect(); !area.isEmpty()) {
        QPainter painter(viewport());
        paintSection(&painter, {area.left(), 0, area.width(), viewport()->height()}, m_heldSection);
    }
}

QFont SheetHeader::titleFont() const {
    QFont title = font();
    title.setWeight(orientation() == Qt::Horizontal ? QFont::DemiBold : QFont::Normal);
    return title;
}

void SheetHeader::paintSection(QPainter* painter, const QRect& rect, int section) const {
    const auto value = [&](int role) { return model()->headerData(section, orientation(), role); };
    painter->fillRect(rect, palette().window());
    painter->setPen(borderColour(palette()));
    painter->drawLine(rect.bottomLeft(), rect.bottomRight());
    const int edge = isRightToLeft() ? rect.left() : rect.right();
    painter->drawLine(edge, rect.top(), edge, rect.bottom());

    QRect line = rect.adjusted(headerPadding, 0, -headerPadding, 0);
    const int alignment = static_cast<int>(
        QStyle::visualAlignment(layoutDirection(), Qt::Alignment(value(Qt::TextAlignmentRole).toInt())));
    QString title = value(Qt::DisplayRole).toString();
    painter->setFont(font());
    painter->setPen(toneColour(Tone::Muted, palette()));
    if (orientation() == Qt::Horizontal) {
        QString note = value(Qt::AccessibleDescriptionRole).toString();
        if (sortIndicatorSection() == section)
            note = (note + (sortIndicatorOrder() == Qt::AscendingOrder ? QStringLiteral(" ▲") : QStringLiteral(" ▼")))
                       .trimmed();
        line = QRect(line.left(), rect.center().y(), line.width(), fontMetrics().height());
        painter->drawText(line, alignment, note);
        line.translate(0, -line.height() + 1);
        painter->setFont(titleFont());
        painter->setPen(palette().color(QPalette::WindowText));
        title = painter->fontMetrics().elidedText(isolated(title), Qt::ElideRight, line.width());
    }
    painter->drawText(line, alignment, title);
}

QSize SheetHeader::sectionSizeFromContents(int section) const {
    const auto width = [&](int role) {
        return QFontMetrics(titleFont())
            .horizontalAdvance(model()->headerData(section, orientation(), role).toString());
    };
    const int line = fontMetrics().height();
    const int text = std::max({width(Qt::DisplayRole), width(Qt::AccessibleDescriptionRole) + line, line});
    return {text + 2 * headerPadding + 4, orientation() == Qt::Horizontal ? 2 * line + 8 : line};
}

} // namespace evensides
