#pragma once

#include "core/io/export/sheet.h"

#include <QByteArray>

namespace evensides {

/// An .xlsx file. Text is always stored as text, never as a formula or a link. Throws WriteError with the cause alone.
QByteArray toWorkbook(const QList<Sheet>& sheets);

} // namespace evensides
