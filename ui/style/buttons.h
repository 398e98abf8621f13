#pragma once

class QPushButton;
class QWidget;

namespace evensides {

/// Fills the button with the accent colour, as a dialog's default button is. For the one main action of a view.
void makePrimary(QPushButton* button);
bool isPrimary(const QWidget* widget);

} // namespace evensides
