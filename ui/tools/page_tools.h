#pragma once

#include "ui/document/document.h"

#include <QLineEdit>
#include <QToolButton>

/// Controls for the row of tools at the top of a page.
namespace evensides {

/// A flat button for the action, reachable by Tab. Its tooltip names the shortcut.
QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

/// A search box that takes the focus on the Find key while `page` is visible, and empties on Escape.
QLineEdit* findBox(const QString& prompt, QWidget* page);

/// Says how many names in requests wait to be matched with players; hidden while there are none.
QWidget* unresolvedNotice(const Document& document, QWidget* page, const std::function<void()>& review);

} // namespace evensides
