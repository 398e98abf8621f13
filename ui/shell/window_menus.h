#pragma once

#include "ui/shell/project_files.h"
#include "ui/shell/window_actions.h"

class QMainWindow;
class QMenu;
class QToolBar;

namespace evensides {

/// Of the toolbar's actions for those who form teams every week, which show once there is a round.
constexpr auto weeklyToolName = "weeklyTool";

void addMenus(QMainWindow& window, const WindowActions& actions, QMenu* exports, ProjectFiles& files);
QToolBar* addToolBar(QMainWindow& window, const WindowActions& actions, QMenu* exports);
} // namespace evensides
