#pragma once

#include "ui/document/failure_text.h"

#include <QObject>

#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <stop_token>
#include <vector>

namespace evensides {

/// Runs one piece of work at a time off the window's thread. Each start has a number, and whatever an earlier or
/// abandoned start still posts is dropped. Only `abandonAndWait` and the destructor wait for a thread.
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
    /// As `start`, for work that gives one value and may throw. On the window's thread, `done` gets the value of
    /// `compute(stopToken)`, or `failed` the cause in the user's words.
    template <class Compute, class Done, class Failed>
    void run(Compute compute, Done done, Failed failed) {
        start([compute = std::move(compute), done, failed](const std::stop_token& stop, const Post& post) {
            try {
                post([done, value = compute(stop)] { done(value); });
            } catch (const std::exception& error) {
                post([failed, cause = failureText(error)] { failed(cause); });
            }
        });
    }
    /// Asks the work to end early, and still listens to it.
    void requestStop() { m_stop.request_stop(); }
    /// Asks the work to end early, and listens no more.
    void abandon();
    /// Abandons the work, and blocks until every thread has ended.
    void abandonAndWait();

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
