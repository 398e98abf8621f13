#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// The category that plainly holds the players' own gender or sex, by its title or else by its values.
std::optional<qsizetype> genderColumn(const ImportPlan& plan);

} // namespace evensides
