#pragma once

#include "core/io/import/columns/role_draft.h"

namespace evensides {

/// Columns whose titles ask for friends or for players to avoid. Found first, so that none is taken for the names.
void findLinksByTitle(RoleDraft& draft);

/// Once the names are known: columns whose cells name or number other players, whatever their titles. A column that
/// `findLinksByTitle` took, and whose stock answers name nobody, is let go unless it is `chosen`.
void findLinksByCells(RoleDraft& draft, const QList<ColumnChoice>& chosen);

} // namespace evensides
