#pragma once

#include "core/support/fold_text.h"

#include <QStringList>

namespace evensides {

/// Also parts what programs run together: "firstName2" is "first name 2". A "#" at the end is "number".
QString foldTitle(QStringView title);

/// A cell as the roster keeps it: trimmed, composed, without invisible marks or the apostrophe that keeps a
/// spreadsheet from taking text for a formula.
QString cleanCell(const QString& cell);

} // namespace evensides
