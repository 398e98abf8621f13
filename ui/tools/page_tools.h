#pragma once

#include "ui/document/document.h"

#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

/// Small controls that several pages use.
namespace evensides {

/// A flat button for the action, reachable by Tab. Its tooltip names the shortcut.
QToolButton* actionButton(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);

/// A search box that takes the focus on the Find key while `page` is visible, and empties on Escape.
QLineEdit* findBox(const QString& prompt, QWidget* page);

/// For the reason why a value was refused; hidden at first.
QLabel* problemLabel(QWidget* parent);

/// Says how many names in requests wait to be matched with players; hidden while there are none.
QWidget* unresolvedNotice(const Document& document, QWidget* page, const std::function<void()>& review);

} // namespace evensides
