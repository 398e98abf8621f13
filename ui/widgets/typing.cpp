#include "ui/widgets/typing.h"

#include <QApplication>
#include <QPointer>

namespace evensides {

bool commitTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (!field || !field->testAttribute(Qt::WA_InputMethodEnabled))
        return true;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
    const auto* checked = dynamic_cast<const CheckedField*>(field.data());
    return !checked || !checked->isRefused();
}

} // namespace evensides
