#include "ui/style/flat_style.h"

#include "ui/style/flat_shapes.h"
#include "ui/style/style.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QMessageBox>
#include <QScrollBar>
#include <QStyleOption>
#include <QTabBar>

namespace evensides {
namespace {

constexpr int fieldPadding = 5;

/// No arrows: the whole bar is the groove.
QRect scrollBarPart(const QStyleOptionSlider& bar, QStyle::SubControl part, int shortestHandle) {
    const bool horizontal = bar.orientation == Qt::Horizontal;
    const int length = horizontal ? bar.rect.width() : bar.rect.height();
    const qint64 whole = std::max<qint64>(1, qint64{bar.maximum} - bar.minimum + bar.pageStep);
    const int handle =
        std::min(length, std::max(shortestHandle, static_cast<int>(bar.pageStep * qint64{length} / whole)));
    const int start =
        QStyle::sliderPositionFromValue(bar.minimum, bar.maximum, bar.sliderPosition, length - handle, bar.upsideDown);
    const auto span = [&](int from, int size) {
        const QRect rect =
            horizontal ? QRect(from, 0, size, bar.rect.height()) : QRect(0, from, bar.rect.width(), size);
        return QStyle::visualRect(bar.direction, bar.rect, rect);
    };
    switch (part) {
    case QStyle::SC_ScrollBarGroove:
        return span(0, length);
    case QStyle::SC_ScrollBarSlider:
        return span(start, handle);
    case QStyle::SC_ScrollBarSubPage:
        return span(0, start);
    case QStyle::SC_ScrollBarAddPage:
        return span(start + handle, length - start - handle);
    default:
        return {};
    }
}

} // namespace

FlatStyle::FlatStyle() : QProxyStyle(QStringLiteral("Fusion")) {}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const {
    if (metric >= PM_LayoutLeftMargin && metric <= PM_LayoutVerticalSpacing && qobject_cast<const QMessageBox*>(widget))
        return metric <= PM_LayoutBottomMargin ? 18 : 12;
    switch (metric) {
    case PM_ButtonShiftHorizontal:
    case PM_ButtonShiftVertical:
    case PM_TabBarTabShiftVertical:
    case PM_TabBarTabOverlap:
        return 0;
    case PM_MenuPanelWidth:
        return 1;
    case PM_MenuVMargin:
    case PM_MenuHMargin:
    case PM_ToolBarItemSpacing:
        return 4;
    case PM_HeaderMargin:
    case PM_ToolBarItemMargin:
    case PM_ToolTipLabelFrameWidth:
        return 5;
    case PM_CheckBoxLabelSpacing:
    case PM_RadioButtonLabelSpacing:
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
        return 7;
    case PM_ScrollBarExtent:
    case PM_ToolBarSeparatorExtent:
    case PM_TabBarTabVSpace:
        return 12;
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
    case PM_ExclusiveIndicatorWidth:
    case PM_ExclusiveIndicatorHeight:
        return 16;
    case PM_ToolBarIconSize:
    case PM_SliderLength:
    case PM_SliderThickness:
        return 18;
    case PM_TabBarTabHSpace:
        return 28;
    case PM_ScrollBarSliderMin:
    case PM_MessageBoxIconSize:
        return 36;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int FlatStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                         QStyleHintReturn* data) const {
    switch (hint) {
    case SH_ComboBox_Popup:
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ScrollView_FrameOnlyAroundContents:
        return 0;
    case SH_UnderlineShortcut:
        // Qt shapes an underlined letter on its own, which tears an Arabic word apart.
        return QGuiApplication::isRightToLeft() ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton;
    case SH_Table_GridLineColor:
        return option ? static_cast<int>(flat::wash(option->palette, QPalette::Base, 0.09).rgba()) : 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                  const QWidget* widget) const {
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int line = option ? option->fontMetrics.height() : 0;
    const QSize control(0, line + 11);
    switch (type) {
    case CT_PushButton:
        return size.expandedTo(control).expandedTo({contents.width() + 26, 0});
    case CT_ToolButton:
        return size + QSize(option && flat::hasMenuArrow(*option) ? 13 : 5, 5);
    case CT_LineEdit:
        return flat::isInsideField(widget) ? size : size.expandedTo(control) + QSize(2 * fieldPadding, 0);
    case CT_ComboBox:
    case CT_SpinBox:
        return size.expandedTo(control) + QSize(2 * fieldPadding, 0);
    case CT_HeaderSection:
        return {size.width(), std::max(size.height() - 6, line + 9)};
    case CT_ItemViewItem:
        return size.expandedTo({0, line + 7});
    case CT_MenuItem:
        return size.height() < line ? size : size.expandedTo({0, line + 9}) + QSize(8, 0);
    case CT_TabBarTab:
        return size.expandedTo({0, line + 18});
    default:
        return size;
    }
}

QRect FlatStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const {
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option);
    if (element == SE_LineEditContents && frame && frame->lineWidth > 0)
        return rect.adjusted(fieldPadding, 0, -fieldPadding, 0);
    return rect;
}

QRect FlatStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                const QWidget* widget) const {
    if (const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option); bar && control == CC_ScrollBar)
        return scrollBarPart(*bar, part, pixelMetric(PM_ScrollBarSliderMin, option, widget));
    const QRect rect = QProxyStyle::subControlRect(control, option, part, widget);
    const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option);
    if ((control == CC_ComboBox && part == SC_ComboBoxEditField) ||
        (spin && spin->frame && part == SC_SpinBoxEditField)) {
        constexpr int indent = fieldPadding - 1;
        return option->direction == Qt::LeftToRight ? rect.adjusted(indent, 0, 0, 0) : rect.adjusted(0, 0, -indent, 0);
    }
    return rect;
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const {
    switch (icon) {
    case SP_MessageBoxInformation:
    case SP_MessageBoxQuestion:
        return themedIcon(QStringLiteral("notice-info"));
    case SP_MessageBoxWarning:
    case SP_MessageBoxCritical:
        return themedIcon(QStringLiteral("notice-warning"));
    case SP_LineEditClearButton:
        return themedIcon(QStringLiteral("dismiss"));
    default:
        return QProxyStyle::standardIcon(icon, option, widget);
    }
}

void FlatStyle::polish(QWidget* widget) {
    QProxyStyle::polish(widget);
    if (qobject_cast<QTabBar*>(widget) || qobject_cast<QHeaderView*>(widget))
        widget->setAttribute(Qt::WA_Hover);
    // Only its handle is drawn, over whatever lies behind.
    if (qobject_cast<QScrollBar*>(widget))
        widget->setAttribute(Qt::WA_OpaquePaintEvent, false);
}

} // namespace evensides
