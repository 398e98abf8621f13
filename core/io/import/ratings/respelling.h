#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// Some cells mean something else under their title than elsewhere, and are respelt so that they keep that meaning:
/// a height of "5-11" is no range, and neither an experience of "None" nor a handicap of "Scratch" is a blank.
void respellByTitle(ImportPlan& plan);

} // namespace evensides
