#pragma once

#include "core/roster/lineup.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

class QLabel;

/// The look that the pages share. Pages take colours from here and from their palette, and have no style sheets.
namespace evensides {

enum class Theme { System, Light, Dark };
void applyTheme(Theme theme);
bool isDark(const QPalette& palette);

enum class Tone { Good, Warning, Bad, Muted };
/// Readable as text on the palette's window and base colours.
QColor toneColour(Tone tone, const QPalette& palette);
QColor borderColour(const QPalette& palette);
/// `share` of the way from one colour to another.
QColor blend(const QColor& from, const QColor& to, double share);
/// Black or white.
QColor textColourOn(const QColor& background);

/// The user's choice, or else one of a colour-blind-safe series.
QColor teamColour(const Lineup& lineup, TeamId team);

/// `resources/icons/NAME.svg`, a 24 by 24 line drawing, painted in the text colour of the moment.
QIcon themedIcon(const QString& name);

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
