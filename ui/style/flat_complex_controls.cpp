#include "ui/style/flat_shapes.h"
#include "ui/style/flat_style.h"
#include "ui/style/style.h"

namespace evensides {
namespace {

using namespace flat;

void drawComboBox(const QStyle& style, QPainter* painter, const QStyleOptionComboBox& combo, const QWidget* widget) {
    QStyleOptionComboBox field = combo;
    field.state.setFlag(QStyle::State_HasFocus,
                        combo.editable ? combo.state.testFlag(QStyle::State_HasFocus) : hasKeyboardFocus(combo));
    if (combo.frame)
        drawField(painter, field);
    else
        painter->fillRect(combo.rect, combo.palette.base());
    const QRectF arrow = style.subControlRect(QStyle::CC_ComboBox, &combo, QStyle::SC_ComboBoxArrow, widget);
    const double inwards = combo.direction == Qt::LeftToRight ? -3 : 3;
    drawChevron(painter, arrow.center() + QPointF(inwards, 0), Qt::DownArrow, combo.palette.color(QPalette::Text));
}

void drawSpinBox(const QStyle& style, QPainter* painter, const QStyleOptionSpinBox& spin, const QWidget* widget) {
    if (spin.frame)
        drawField(painter, spin);
    else
        painter->fillRect(spin.rect, spin.palette.base());
    if (spin.buttonSymbols == QAbstractSpinBox::NoButtons)
        return;
    for (const bool up : {true, false}) {
        const QStyle::SubControl part = up ? QStyle::SC_SpinBoxUp : QStyle::SC_SpinBoxDown;
        const bool usable =
            spin.stepEnabled.testFlag(up ? QAbstractSpinBox::StepUpEnabled : QAbstractSpinBox::StepDownEnabled);
        const QColor colour = usable && isHovered(spin) && spin.activeSubControls == part
                                  ? accent(spin)
                                  : wash(spin.palette, QPalette::Base, usable ? 0.85 : 0.3);
        const QRectF button = style.subControlRect(QStyle::CC_SpinBox, &spin, part, widget);
        const QPointF inwards(spin.direction == Qt::LeftToRight ? -1 : 1, up ? 1 : -1);
        drawChevron(painter, button.center() + inwards, up ? Qt::UpArrow : Qt::DownArrow, colour, 3);
    }
}

void drawSlider(const QStyle& style, QPainter* painter, const QStyleOptionSlider& slider, const QWidget* widget) {
    const QRectF handle = style.subControlRect(QStyle::CC_Slider, &slider, QStyle::SC_SliderHandle, widget);
    const QPointF knob = handle.center();
    const QRectF bounds = QRectF(slider.rect).adjusted(1, 1, -1, -1);
    const bool horizontal = slider.orientation == Qt::Horizontal;
    const QRectF track = horizontal ? QRectF(bounds.left(), knob.y() - 2, bounds.width(), 4)
                                    : QRectF(knob.x() - 2, bounds.top(), 4, bounds.height());
    const QPointF across = horizontal ? QPointF(0, 2) : QPointF(2, 0);
    const QRectF filled =
        slider.upsideDown ? QRectF(knob - across, track.bottomRight()) : QRectF(track.topLeft(), knob + across);
    drawRounded(painter, track, 2, wash(slider.palette, QPalette::Window, 0.18));
    drawRounded(painter, filled, 2, accent(slider));

    const auto disc = [&](double radius, const QColor& fill, const QColor& outline) {
        drawRounded(painter, QRectF(knob.x() - radius, knob.y() - radius, 2 * radius, 2 * radius), radius, fill,
                    outline, 2);
    };
    if (slider.state.testFlag(QStyle::State_HasFocus)) {
        disc(9, slider.palette.color(QPalette::Base), accent(slider));
        disc(5, accent(slider), Qt::transparent);
    } else {
        disc(isHovered(slider) ? 8 : 7, slider.palette.color(QPalette::Base), accent(slider));
    }
}

void drawScrollBar(const QStyle& style, QPainter* painter, const QStyleOptionSlider& bar, const QWidget* widget) {
    if (bar.minimum == bar.maximum)
        return;
    const bool held = bar.state.testFlag(QStyle::State_Sunken);
    const int margin = held || isHovered(bar) ? 2 : 3;
    const QRect handle = style.subControlRect(QStyle::CC_ScrollBar, &bar, QStyle::SC_ScrollBarSlider, widget)
                             .adjusted(margin, margin, -margin, -margin);
    const double strength = held ? 0.55 : isHovered(bar) ? 0.42 : 0.28;
    drawRounded(painter, handle, std::min(handle.width(), handle.height()) / 2.0,
                wash(bar.palette, QPalette::Window, strength));
}

} // namespace

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                   const QWidget* widget) const {
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
    if (const auto* combo = qstyleoption_cast<const QStyleOptionComboBox*>(option)) {
        drawComboBox(*this, painter, *combo, widget);
    } else if (const auto* spin = qstyleoption_cast<const QStyleOptionSpinBox*>(option)) {
        drawSpinBox(*this, painter, *spin, widget);
    } else if (control == CC_Slider && slider) {
        drawSlider(*this, painter, *slider, widget);
    } else if (control == CC_ScrollBar && slider) {
        drawScrollBar(*this, painter, *slider, widget);
    } else if (tool) {
        QStyleOptionToolButton button = *tool;
        // A quiet button gets its panel, which carries the focus ring, only while it is under the mouse.
        if (hasKeyboardFocus(button))
            button.state |= State_Raised | State_MouseOver;
        // Qt would tuck the menu's arrow into a corner.
        button.features.setFlag(QStyleOptionToolButton::HasMenu, false);
        QProxyStyle::drawComplexControl(control, &button, painter, widget);
        if (hasMenuArrow(*tool)) {
            const QRect end(tool->rect.right() - 16, tool->rect.top(), 14, tool->rect.height());
            drawChevron(painter, QRectF(visualRect(tool->direction, tool->rect, end)).center(), Qt::DownArrow,
                        tool->palette.color(QPalette::ButtonText), 3);
        }
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

} // namespace evensides
