#include "ui/document/background_task.h"

namespace evensides {

BackgroundTask::~BackgroundTask() {
    abandon();
    m_threads.waitForDone();
}

void BackgroundTask::start(Work work) {
    abandon();
    m_stop = {};
    const Post post = [this, number = m_number](std::function<void()> call) {
        const auto deliver = [this, number, call = std::move(call)] {
            if (number == m_number)
                call();
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    };
    m_threads.start([work = std::move(work), stop = m_stop.get_token(), post] { work(stop, post); });
}

void BackgroundTask::abandon() {
    ++m_number;
    m_stop.request_stop();
    m_threads.clear();
}

} // namespace evensides
