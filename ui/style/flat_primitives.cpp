#include "ui/style/flat_shapes.h"
#include "ui/style/flat_style.h"
#include "ui/style/style.h"

#include <QComboBox>
#include <QPushButton>
#include <QToolButton>

namespace evensides {
namespace {

using namespace flat;

void drawButtonPanel(QPainter* painter, const QStyleOption& option, const QWidget* widget, bool quiet) {
    const QPalette& palette = option.palette;
    const bool pressed = option.state.testFlag(QStyle::State_Sunken);
    const double pressure = pressed ? 0.14 : isHovered(option) ? 0.07 : 0;
    const bool primary = isPrimaryButton(option, widget);
    if (primary) {
        drawRounded(painter, option.rect, cornerRadius, blend(accent(option), Qt::black, 1.5 * pressure));
    } else if (option.state.testFlag(QStyle::State_On)) {
        drawRounded(painter, option.rect, cornerRadius,
                    blend(palette.color(QPalette::Base), accent(option), 0.16 + pressure), accent(option));
    } else if (quiet) {
        QColor veil = palette.color(QPalette::WindowText);
        veil.setAlphaF(static_cast<float>(pressure));
        drawRounded(painter, option.rect, cornerRadius, veil);
    } else if (option.state.testFlag(QStyle::State_Enabled)) {
        drawRounded(painter, option.rect, cornerRadius,
                    blend(palette.color(QPalette::Button), accent(option), pressure),
                    isHovered(option) ? accent(option) : wash(palette, QPalette::Window, 0.24));
    } else {
        drawRounded(painter, option.rect, cornerRadius, palette.color(QPalette::Window), borderColour(palette));
    }
    if (hasKeyboardFocus(option) && primary)
        drawRounded(painter, option.rect.adjusted(2, 2, -2, -2), cornerRadius - 2, Qt::transparent, Qt::white, 1.5);
    else if (hasKeyboardFocus(option))
        drawRounded(painter, option.rect, cornerRadius, Qt::transparent, accent(option), 2);
}

void drawIndicator(QPainter* painter, const QStyleOption& option, bool round) {
    const double side = std::min({16, option.rect.width(), option.rect.height()});
    QRectF box(0, 0, side, side);
    box.moveCenter(QRectF(option.rect).center());
    const double radius = round ? side / 2 : 4;
    if (!option.state.testAnyFlags(QStyle::State_On | QStyle::State_NoChange)) {
        const double strength = option.state.testFlag(QStyle::State_Enabled) ? 0.5 : 0.2;
        drawRounded(painter, box, radius, option.palette.color(QPalette::Base),
                    isHovered(option) ? accent(option) : wash(option.palette, QPalette::Window, strength));
        return;
    }
    // On a selected row the box would otherwise melt into the highlight.
    drawRounded(painter, box, radius, accent(option),
                option.state.testFlag(QStyle::State_Selected) ? Qt::white : Qt::transparent);
    const auto at = [&](double x, double y) { return box.topLeft() + QPointF(x, y) * side; };
    if (round)
        drawRounded(painter, QRectF(at(0.3, 0.3), at(0.7, 0.7)), side * 0.2, Qt::white);
    else if (option.state.testFlag(QStyle::State_NoChange))
        drawStroke(painter, QPolygonF({at(0.28, 0.5), at(0.72, 0.5)}), Qt::white, 1.8);
    else
        drawStroke(painter, QPolygonF({at(0.26, 0.52), at(0.43, 0.69), at(0.74, 0.33)}), Qt::white, 1.8);
}

void drawLineEditPanel(QPainter* painter, const QStyleOption& option, const QWidget* widget) {
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(&option);
    if (frame && frame->lineWidth > 0)
        drawField(painter, option);
    else if (!isInsideField(widget))
        painter->fillRect(option.rect, option.palette.base());
}

void drawFocusRing(QPainter* painter, const QStyleOption& option, const QWidget* widget) {
    const bool drawsItsOwn = qobject_cast<const QPushButton*>(widget) || qobject_cast<const QToolButton*>(widget) ||
                             qobject_cast<const QComboBox*>(widget);
    if (!drawsItsOwn && option.state.testFlag(QStyle::State_KeyboardFocusChange))
        drawRounded(painter, option.rect, 3, Qt::transparent, option.palette.color(QPalette::Link), 1.5);
}

} // namespace

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const {
    const QPalette& palette = option->palette;
    const auto chevron = [&](Qt::ArrowType direction) {
        drawChevron(painter, QRectF(option->rect).center(), direction, palette.color(QPalette::WindowText),
                    std::min(3.5, option->rect.width() / 2.5));
    };
    switch (element) {
    case PE_PanelButtonCommand: {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        return drawButtonPanel(painter, *option, widget, button && button->features.testFlag(QStyleOptionButton::Flat));
    }
    case PE_PanelButtonTool:
        return drawButtonPanel(painter, *option, widget, option->state.testFlag(State_AutoRaise));
    case PE_IndicatorCheckBox:
    case PE_IndicatorRadioButton:
        return drawIndicator(painter, *option, element == PE_IndicatorRadioButton);
    case PE_PanelLineEdit:
        return drawLineEditPanel(painter, *option, widget);
    case PE_FrameFocusRect:
        return drawFocusRing(painter, *option, widget);
    case PE_Frame:
    case PE_FrameMenu:
    case PE_FrameTabWidget:
        return drawRounded(painter, option->rect, 0.5, Qt::transparent, borderColour(palette));
    case PE_FrameGroupBox:
        return drawRounded(painter, option->rect, cornerRadius, Qt::transparent, borderColour(palette));
    case PE_PanelMenu:
        return painter->fillRect(option->rect, palette.base());
    case PE_PanelTipLabel:
        return drawRounded(painter, option->rect, 0.5, palette.color(QPalette::ToolTipBase),
                           wash(palette, QPalette::ToolTipBase, 0.3));
    case PE_FrameTabBarBase:
        return drawEdge(painter, option->rect, Qt::BottomEdge, borderColour(palette));
    case PE_PanelStatusBar:
        return drawEdge(painter, option->rect, Qt::TopEdge, borderColour(palette));
    case PE_IndicatorToolBarSeparator:
        return drawEdge(painter, option->rect.adjusted(option->rect.width() / 2, 6, 0, -6), Qt::LeftEdge,
                        borderColour(palette));
    case PE_FrameLineEdit:
    case PE_FrameStatusBarItem:
    case PE_FrameDefaultButton:
    case PE_PanelScrollAreaCorner:
    case PE_IndicatorButtonDropDown:
        return;
    case PE_IndicatorArrowUp:
        return chevron(Qt::UpArrow);
    case PE_IndicatorArrowDown:
        return chevron(Qt::DownArrow);
    case PE_IndicatorArrowLeft:
        return chevron(Qt::LeftArrow);
    case PE_IndicatorArrowRight:
        return chevron(Qt::RightArrow);
    case PE_IndicatorHeaderArrow: {
        // QHeaderView asks for SortDown when the order is ascending.
        const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
        return chevron(header && header->sortIndicator == QStyleOptionHeader::SortDown ? Qt::UpArrow : Qt::DownArrow);
    }
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

} // namespace evensides
