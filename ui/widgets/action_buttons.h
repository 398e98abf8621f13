#pragma once

#include <QPushButton>
#include <QToolButton>

namespace evensides {

/// A flat button for the action, reachable by Tab. Its tooltip names the shortcut.
QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
/// A push button that triggers the action, and is enabled when it is.
QPushButton* actionPushButton(QAction* action);

} // namespace evensides
