#pragma once

#include "core/metrics/assessment.h"

namespace evensides {

/// Adds the teams' times, the players' positions and the wishes granted to the assessment of the project's lineup. For
/// a project without divisions, or one division's part.
void measureJobs(Assessment& assessment, const Project& project);

} // namespace evensides
