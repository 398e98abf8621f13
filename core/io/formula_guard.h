#pragma once

#include <QString>

/// A spreadsheet runs a cell that starts with = + - or @. Under another separator than ours, a cell starts after any
/// comma, semicolon, bar, tab or line end in the text, and our quotes no longer hold it together.
namespace evensides {

/// Puts an apostrophe before each such sign, wherever a cell could start.
QString guardFormulas(QString text);
/// The text as it was before `guardFormulas`.
QString unguardFormulas(QString text);

} // namespace evensides
