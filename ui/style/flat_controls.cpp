#include "ui/style/flat_shapes.h"
#include "ui/style/flat_style.h"
#include "ui/style/style.h"

#include <QRegularExpression>
#include <QTabBar>

namespace evensides {
namespace {

using namespace flat;

int mnemonicFlag(const QStyle& style) {
    return style.styleHint(QStyle::SH_UnderlineShortcut) ? Qt::TextShowMnemonic : Qt::TextHideMnemonic;
}

bool isTopTab(const QStyleOptionTab* tab) {
    return tab && tab->shape == QTabBar::RoundedNorth;
}

void drawTabShape(QPainter* painter, const QStyleOptionTab& tab) {
    if (isHovered(tab))
        drawRounded(painter, tab.rect.adjusted(2, 4, -2, -5), cornerRadius, wash(tab.palette, QPalette::Window, 0.06));
    if (tab.state.testFlag(QStyle::State_Selected)) {
        drawRounded(painter, QRect(tab.rect.left() + 8, tab.rect.bottom() - 2, tab.rect.width() - 16, 3), 1.5,
                    accent(tab));
    }
}

/// Qt sets the text hard against the icon and, right to left, at the far end of the button.
void drawButtonLabel(const QStyle& style, QPainter* painter, const QStyleOptionButton& button, bool primary) {
    constexpr int gap = 6;
    constexpr int menuArrowWidth = 12;
    const bool enabled = button.state.testFlag(QStyle::State_Enabled);
    const bool hasMenu = button.features.testFlag(QStyleOptionButton::HasMenu);
    const QRect area = button.rect.adjusted(0, 0, hasMenu ? -menuArrowWidth : 0, 0);
    const int iconRoom = button.icon.isNull() ? 0 : button.iconSize.width() + (button.text.isEmpty() ? 0 : gap);
    const int textWidth = painter->fontMetrics().size(Qt::TextShowMnemonic, button.text).width();
    const int start = area.left() + std::max(0, (area.width() - iconRoom - textWidth) / 2);
    const auto span = [&](int from, int width) {
        return QStyle::visualRect(button.direction, button.rect, QRect(from, area.top(), width, area.height()));
    };
    const QIcon::Mode mode = primary ? QIcon::Selected : enabled ? QIcon::Normal : QIcon::Disabled;
    style.drawItemPixmap(painter, span(start, button.iconSize.width()), Qt::AlignCenter,
                         button.icon.pixmap(button.iconSize, painter->device()->devicePixelRatioF(), mode));
    style.drawItemText(painter, span(start + iconRoom, textWidth),
                       Qt::AlignCenter | mnemonicFlag(style) | Qt::TextDontClip, button.palette, enabled, button.text,
                       primary ? QPalette::HighlightedText : QPalette::ButtonText);
}

void drawHeaderSection(QPainter* painter, const QStyleOption& option, bool divided) {
    const QColor line = borderColour(option.palette);
    const Qt::Edge trailing = option.direction == Qt::LeftToRight ? Qt::RightEdge : Qt::LeftEdge;
    const bool horizontal = option.state.testFlag(QStyle::State_Horizontal);
    const double share = divided && (isHovered(option) || option.state.testFlag(QStyle::State_On)) ? 0.08 : 0.03;
    painter->fillRect(option.rect, wash(option.palette, QPalette::Base, share));
    drawEdge(painter, option.rect, horizontal ? Qt::BottomEdge : trailing, line);
    if (divided && horizontal)
        drawEdge(painter, option.rect.adjusted(0, 6, 0, -6), trailing, line);
}

void drawProgress(QPainter* painter, const QStyleOptionProgressBar& bar) {
    const double share =
        (static_cast<double>(bar.progress) - bar.minimum) / (static_cast<double>(bar.maximum) - bar.minimum);
    QRect done = bar.rect;
    done.setWidth(qRound(bar.rect.width() * std::clamp(share, 0.0, 1.0)));
    if (!done.isEmpty())
        drawRounded(painter, QStyle::visualRect(bar.direction, bar.rect, done), 3, accent(bar));
}

void drawSplitterGrip(QPainter* painter, const QStyleOption& option) {
    QRectF grip(QPointF(), option.rect.width() < option.rect.height() ? QSizeF(2, 28) : QSizeF(28, 2));
    grip.moveCenter(QRectF(option.rect).center());
    drawRounded(painter, grip, 1, isHovered(option) ? accent(option) : wash(option.palette, QPalette::Window, 0.25));
}

} // namespace

void FlatStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                            const QWidget* widget) const {
    const QPalette& palette = option->palette;
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    const auto* bar = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);

    if (element == CE_PushButtonBevel && button && button->features.testFlag(QStyleOptionButton::Flat)) {
        // Qt leaves out a flat button's panel, and with it the hover and the focus ring.
        drawPrimitive(PE_PanelButtonCommand, option, painter, widget);
    } else if (element == CE_PushButtonLabel && button) {
        drawButtonLabel(*this, painter, *button, isPrimaryButton(*option, widget));
    } else if (element == CE_ToolButtonLabel && tool && tool->toolButtonStyle == Qt::ToolButtonTextBesideIcon) {
        QStyleOptionToolButton label = *tool;
        label.rect = visualRect(tool->direction, tool->rect, tool->rect.adjusted(3, 0, 0, 0));
        label.text.prepend(u' ');
        if (tool->features.testFlag(QStyleOptionToolButton::Arrow) && tool->direction == Qt::RightToLeft) {
            // Qt mirrors the text but not the arrow, so the arrow is drawn apart.
            QStyleOptionToolButton arrow = label;
            arrow.toolButtonStyle = Qt::ToolButtonIconOnly;
            arrow.rect.setLeft(label.rect.right() - tool->iconSize.width() - 3);
            QProxyStyle::drawControl(element, &arrow, painter, widget);
            label.arrowType = Qt::NoArrow;
        }
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_TabBarTabShape && isTopTab(tab)) {
        drawTabShape(painter, *tab);
    } else if (element == CE_TabBarTabLabel && tab && !tab->state.testFlag(State_Selected)) {
        QStyleOptionTab label = *tab;
        for (const auto group : {QPalette::Active, QPalette::Inactive})
            label.palette.setBrush(group, QPalette::WindowText, palette.placeholderText());
        QProxyStyle::drawControl(element, &label, painter, widget);
    } else if (element == CE_HeaderSection || element == CE_HeaderEmptyArea) {
        drawHeaderSection(painter, *option, element == CE_HeaderSection);
    } else if (element == CE_ProgressBarGroove) {
        drawRounded(painter, option->rect, 3, wash(palette, QPalette::Window, 0.14));
    } else if (element == CE_ProgressBarContents && bar && bar->maximum > bar->minimum) {
        drawProgress(painter, *bar);
    } else if (element == CE_ToolBar || element == CE_MenuBarEmptyArea) {
        painter->fillRect(option->rect, palette.window());
    } else if (element == CE_MenuBarItem && item) {
        painter->fillRect(option->rect, palette.window());
        if (option->state.testFlag(State_Selected))
            drawRounded(painter, option->rect.adjusted(0, 1, 0, -1), 4, wash(palette, QPalette::Window, 0.1));
        drawItemText(painter, option->rect, Qt::AlignCenter | mnemonicFlag(*this), palette,
                     option->state.testFlag(State_Enabled), item->text, QPalette::WindowText);
    } else if (element == CE_MenuItem && item && item->menuItemType == QStyleOptionMenuItem::Separator &&
               item->text.isEmpty()) {
        drawEdge(painter, option->rect.adjusted(4, option->rect.height() / 2, -4, 0), Qt::TopEdge,
                 borderColour(palette));
    } else if (element == CE_MenuItem && item) {
        // A light tint, on which the icon keeps its colour.
        if (item->state.testFlag(State_Selected))
            drawRounded(painter, option->rect, 4, blend(palette.color(QPalette::Base), accent(*option), 0.2));
        QStyleOptionMenuItem plain = *item;
        plain.state.setFlag(State_Selected, false);
        // Fusion underlines in menus whatever this style says.
        static const QRegularExpression mnemonic(QStringLiteral("(&&)|&"));
        if (!styleHint(SH_UnderlineShortcut, option, widget, nullptr))
            plain.text.replace(mnemonic, QStringLiteral("\\1"));
        QProxyStyle::drawControl(element, &plain, painter, widget);
    } else if (element == CE_Splitter) {
        drawSplitterGrip(painter, *option);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

} // namespace evensides
