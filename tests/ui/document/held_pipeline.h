#pragma once

#include "tests/support/made_up.h"
#include "ui/document/forming_job.h"

#include <QThread>

#include <atomic>

namespace evensides::test {

/// Stands in for the solver where a test must decide when a run ends: it shows dealt teams at once, and returns them
/// when it is released or stopped. Must outlive its runs.
struct HeldPipeline {
    std::atomic<bool> released = false;
    /// Like a solver deep in a library call.
    std::atomic<bool> ignoresStop = false;
    std::atomic<int> returned = 0;

    FormingJob::Pipeline function() {
        return [this](const FormRequest& request, const std::stop_token& stop, const ProgressCallback& progress) {
            FormResult result{.lineup = dealtLineup(request.project.roster, 2)};
            progress({Stage::Search, 0.5, result.lineup});
            while (!released && (ignoresStop || !stop.stop_requested()))
                QThread::msleep(1);
            result.stopped = stop.stop_requested();
            result.verdict = {Status::Feasible, 1, 0, inputFingerprint(request.project),
                              placesFingerprint(result.lineup)};
            ++returned;
            return result;
        };
    }
};

} // namespace evensides::test
