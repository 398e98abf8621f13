#pragma once

#include "core/roster/project.h"
#include "core/support/random.h"

/// The columns' jobs, written out from their definitions with none of the core's code.
namespace evensides::test {

/// Adds a column with random cells, and gives it the job. Any but `Divide`.
void addRandomJob(Project& project, Job job, Random& random);

bool obeysJobs(const Project& project, const Lineup& lineup);

/// In multiples of the objective's soft unit.
double definedJobCost(const Project& project, const Lineup& lineup);

} // namespace evensides::test
