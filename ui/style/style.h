#pragma once

#include "core/roster/lineup.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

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
/// A `themedIcon` in a colour of its own. Cached, so it may be asked for while painting.
QPixmap colouredIcon(const QString& name, const QColor& colour, int side, qreal pixelRatio);

} // namespace evensides
