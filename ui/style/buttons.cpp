#include "ui/style/buttons.h"

#include <QPushButton>

namespace evensides {

constexpr auto primaryProperty = "evensidesPrimary";

void makePrimary(QPushButton* button) {
    button->setProperty(primaryProperty, true);
    button->update();
}

bool isPrimary(const QWidget* widget) {
    return widget && widget->property(primaryProperty).toBool();
}

} // namespace evensides
