#pragma once

#include <QKeySequence>

class QAction;
class QWidget;

namespace evensides {

/// A menu entry that does whatever these keys would do in the window just now. It shows the keys but does not claim
/// them, so that each page and field keeps its own Copy or Find.
QAction* relayAction(const QString& text, QKeySequence::StandardKey standard, QWidget* window);

} // namespace evensides
