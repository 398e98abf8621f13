#include "core/jobs/job_kinds.h"

#include <algorithm>

namespace evensides {

const ColumnJob* findJob(const Settings& settings, Job job) {
    const auto found = std::ranges::find(settings.jobs, job, &ColumnJob::job);
    return found == settings.jobs.end() ? nullptr : &*found;
}

} // namespace evensides
