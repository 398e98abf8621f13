#pragma once

#include <QLabel>

namespace evensides {

/// A label that never reads its text as markup.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
QLabel* headingLabel(const QString& text, QWidget* parent = nullptr);
/// Wrapping text in the muted colour, for hints and explanations.
QLabel* hintLabel(const QString& text, QWidget* parent = nullptr);
/// Plain text made safe for a tooltip, which Qt reads as HTML. Line ends are kept.
QString plainTooltip(const QString& text);
/// Plain text made safe for a menu, tab or button, where "&" marks a shortcut.
QString plainActionText(QString text);

} // namespace evensides
