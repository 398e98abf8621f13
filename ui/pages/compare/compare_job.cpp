#include "ui/pages/compare/compare_job.h"

#include "ui/document/failure_text.h"

namespace evensides {

void CompareJob::start(const CompareRequest& request) {
    m_running = true;
    m_task.start([this, request](const std::stop_token& stop, const BackgroundTask::Post& post) {
        const auto onProgress = [&](int, double fraction) {
            post([this, fraction] { Q_EMIT progressed(qRound(fraction * progressSteps)); });
        };
        const auto onUpdate = [&](const Comparison& comparison) {
            post([this, comparison] { Q_EMIT updated(comparison); });
        };
        try {
            runComparison(request, stop, {onProgress, onUpdate});
        } catch (const std::exception& error) {
            post([this, text = failureText(error)] { Q_EMIT failed(text); });
        }
        post([this] {
            m_running = false;
            Q_EMIT finished();
        });
    });
}

void CompareJob::abandon() {
    m_running = false;
    m_task.abandon();
}

} // namespace evensides
