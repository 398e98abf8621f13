#pragma once

#include "core/io/table/table.h"

namespace evensides {

/// Gives columns to a table that has only one: lines such as "Ada Okoro - 4" or "3. Per (2)", and columns that are
/// lined up with spaces. Any other table comes back as it is.
SourceTable splitPlainList(SourceTable table);

/// Without a bullet or a list number: "12. Ada" is "Ada".
QString withoutListMark(const QString& name);

} // namespace evensides
