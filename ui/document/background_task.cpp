#include "ui/document/background_task.h"

#include <QCoreApplication>

namespace evensides {

BackgroundTask::~BackgroundTask() {
    abandonAndWait();
}

void BackgroundTask::start(Work work) {
    abandon();
    std::erase_if(m_threads, [](const std::future<void>& thread) {
        return thread.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
    m_stop = {};
    const Post post = [this, number = m_number](std::function<void()> function) {
        const std::scoped_lock lock(m_callsMutex);
        m_calls.push_back({number, std::move(function)});
        QCoreApplication::postEvent(this, new QEvent(QEvent::User));
    };
    m_threads.push_back(std::async(std::launch::async, std::move(work), m_stop.get_token(), post));
}

void BackgroundTask::abandon() {
    ++m_number;
    m_stop.request_stop();
}

void BackgroundTask::abandonAndWait() {
    abandon();
    m_threads.clear();
}

void BackgroundTask::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(m_callsMutex);
    const Call call = std::move(m_calls.front());
    m_calls.pop_front();
    lock.unlock();
    if (call.number == m_number)
        call.function();
}

} // namespace evensides
