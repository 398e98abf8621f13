#pragma once

#include "core/io/import/names/name_index.h"
#include "core/io/table/table.h"

namespace evensides {

/// Makes one column of two neighbours that hold the halves of players' names. Its title is what theirs have in common:
/// "Friend first name" and "Friend last name" give "friend name".
void joinSplitNames(QList<SourceRow>& rows, const NameIndex& index);

} // namespace evensides
