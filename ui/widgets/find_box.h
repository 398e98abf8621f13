#pragma once

#include <QLineEdit>

namespace evensides {

/// A search box that takes the focus on the Find key while `page` is visible, and empties on Escape.
QLineEdit* findBox(const QString& prompt, QWidget* page);

} // namespace evensides
