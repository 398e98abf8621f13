#pragma once

#include "ui/shell/project_files.h"
#include "ui/shell/window_actions.h"

class QMainWindow;
class QMenu;
class QPushButton;
class QToolBar;

namespace evensides {

void addMenus(QMainWindow& window, const WindowActions& actions, QMenu* exports, ProjectFiles& files);
QToolBar* addToolBar(QMainWindow& window, const WindowActions& actions, QMenu* exports);
/// A push button that triggers the action, and is enabled when it is.
QPushButton* buttonFor(QAction* action);

} // namespace evensides
