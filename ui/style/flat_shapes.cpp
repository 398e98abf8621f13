#include "ui/style/flat_shapes.h"

#include "ui/style/buttons.h"
#include "ui/style/style.h"

#include <QAbstractSpinBox>
#include <QComboBox>

namespace evensides::flat {

QColor wash(const QPalette& palette, QPalette::ColorRole background, double share) {
    return blend(palette.color(background), palette.color(QPalette::Active, QPalette::WindowText), share);
}

QColor accent(const QStyleOption& option) {
    return option.state.testFlag(QStyle::State_Enabled) ? option.palette.color(QPalette::Highlight)
                                                        : wash(option.palette, QPalette::Window, 0.3);
}

bool isHovered(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_Enabled | QStyle::State_MouseOver);
}

bool hasKeyboardFocus(const QStyleOption& option) {
    return option.state.testFlags(QStyle::State_HasFocus | QStyle::State_KeyboardFocusChange);
}

bool isInsideField(const QWidget* widget) {
    const QWidget* parent = widget ? widget->parentWidget() : nullptr;
    return qobject_cast<const QAbstractSpinBox*>(parent) || qobject_cast<const QComboBox*>(parent);
}

void drawRounded(QPainter* painter, const QRectF& rect, double radius, const QColor& fill, const QColor& outline,
                 double outlineWidth) {
    const double inset = outline.alpha() == 0 ? 0 : outlineWidth / 2;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(outline.alpha() == 0 ? QPen(Qt::NoPen) : QPen(outline, outlineWidth));
    painter->setBrush(fill);
    painter->drawRoundedRect(rect.adjusted(inset, inset, -inset, -inset), radius - inset, radius - inset);
    painter->restore();
}

void drawStroke(QPainter* painter, const QPolygonF& points, const QColor& colour, double width) {
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter->drawPolyline(points);
    painter->restore();
}

void drawChevron(QPainter* painter, QPointF centre, Qt::ArrowType direction, const QColor& colour, double reach) {
    const bool vertical = direction == Qt::UpArrow || direction == Qt::DownArrow;
    const double sign = direction == Qt::DownArrow || direction == Qt::RightArrow ? 1 : -1;
    const QPointF ahead = (vertical ? QPointF(0, 1) : QPointF(1, 0)) * sign * reach / 2;
    const QPointF aside = (vertical ? QPointF(1, 0) : QPointF(0, 1)) * reach;
    drawStroke(painter, QPolygonF({centre - ahead - aside, centre + ahead, centre - ahead + aside}), colour, 1.4);
}

void drawEdge(QPainter* painter, const QRect& rect, Qt::Edge edge, const QColor& colour, int width) {
    QRect line = rect;
    if (edge == Qt::TopEdge)
        line.setHeight(width);
    else if (edge == Qt::LeftEdge)
        line.setWidth(width);
    else if (edge == Qt::BottomEdge)
        line.setTop(rect.bottom() + 1 - width);
    else
        line.setLeft(rect.right() + 1 - width);
    painter->fillRect(line, colour);
}

void drawField(QPainter* painter, const QStyleOption& option) {
    const QPalette& palette = option.palette;
    if (!option.state.testFlag(QStyle::State_Enabled)) {
        drawRounded(painter, option.rect, cornerRadius, palette.color(QPalette::Window), borderColour(palette));
    } else if (option.state.testFlag(QStyle::State_HasFocus)) {
        drawRounded(painter, option.rect, cornerRadius, palette.color(QPalette::Base), accent(option), 2);
    } else {
        drawRounded(painter, option.rect, cornerRadius, palette.color(QPalette::Base),
                    wash(palette, QPalette::Window, isHovered(option) ? 0.42 : 0.24));
    }
}

bool hasMenuArrow(const QStyleOption& option) {
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(&option);
    return tool && tool->features.testFlag(QStyleOptionToolButton::HasMenu) &&
           !tool->features.testFlag(QStyleOptionToolButton::MenuButtonPopup) &&
           tool->toolButtonStyle != Qt::ToolButtonIconOnly;
}

bool isPrimaryButton(const QStyleOption& option, const QWidget* widget) {
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    return option.state.testFlag(QStyle::State_Enabled) &&
           (isPrimary(widget) || (button && button->features.testFlag(QStyleOptionButton::DefaultButton)));
}

} // namespace evensides::flat
