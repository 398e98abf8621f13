#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace evensides {

/// Runs one piece of work at a time off the window's thread. Each start has a number, and whatever an earlier or
/// abandoned start still posts is dropped. Only the destructor waits for a thread.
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

private:
    int m_number = 0;
    std::stop_source m_stop;
    QThreadPool m_threads;
};

} // namespace evensides
