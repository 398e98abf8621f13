#pragma once

#include "core/io/import/import_file.h"
#include "core/io/import/import_plan.h"

namespace evensides {

enum class RequestCells { Link, LeaveUnread };

/// Carries out a plan: the roster with its links, any teams that it names, and a team count that suits it.
/// Throws InputError if there are no players, or too many.
ImportResult buildProject(const ImportPlan& plan, RequestCells requests = RequestCells::Link);

} // namespace evensides
