#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <stop_token>

namespace evensides {

/// Runs one piece of work at a time off the window's thread. Each start has a number, and whatever an earlier or
/// abandoned start still posts is dropped. Only the destructor waits for a thread.
/// Threads and locks are the standard library's, because the thread sanitizer cannot see into Qt's.
class BackgroundTask : public QObject {
public:
    /// Has the function called on the window's thread, if the work is still wanted by then.
    using Post = std::function<void(std::function<void()>)>;
    /// Must not throw, and may touch nothing but its own copies.
    using Work = std::function<void(const std::stop_token&, const Post&)>;

    BackgroundTask() = default;
    ~BackgroundTask() override;

    /// Abandons any earlier work.
    void start(Work work);
    /// Asks the work to end early, and still listens to it.
    void requestStop() { m_stop.request_stop(); }
    /// Asks the work to end early, and listens no more.
    void abandon();

protected:
    /// One for each posted call.
    void customEvent(QEvent* event) override;

private:
    struct Call {
        int number = 0;
        std::function<void()> function;
    };

    int m_number = 0;
    std::stop_source m_stop;
    std::mutex m_callsMutex;
    std::deque<Call> m_calls;
    std::vector<std::future<void>> m_threads;
};

} // namespace evensides
