#pragma once

#include "ui/shell/project_files.h"
#include "ui/shell/window_actions.h"

class QMainWindow;
class QMenu;
class QToolBar;

namespace evensides {

void addMenus(QMainWindow& window, const WindowActions& actions, QMenu* exports, ProjectFiles& files);
/// Its buttons for those who form teams every week show once the document has a round.
QToolBar* addToolBar(QMainWindow& window, const Document& document, const WindowActions& actions, QMenu* exports,
                     QAction* copyTeams);

} // namespace evensides
