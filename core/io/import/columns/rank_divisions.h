#pragma once

#include "core/io/import/columns/role_draft.h"

namespace evensides {

/// A form may ask for "Gold" in one column and for its "2" in another. That is no skill of its own: it says nothing
/// across tiers, and in most games it counts downwards.
void setAsideDivisions(RoleDraft& draft);

} // namespace evensides
