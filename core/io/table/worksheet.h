#pragma once

#include "core/io/table/cell_format.h"
#include "core/io/table/table.h"

namespace evensides::xlsx {

/// What the cells of all sheets refer to.
struct SharedParts {
    QStringList strings;
    /// By style number.
    QList<CellFormat> formats;
    bool countsFrom1904 = false;
};

/// The cells of a sheet's XML. A cell that is merged downwards counts for each of its rows. What is hidden or struck
/// out is read too, with a warning. Throws InputError.
SourceTable readWorksheet(const QByteArray& part, const SharedParts& shared, int rowLimit);

} // namespace evensides::xlsx
