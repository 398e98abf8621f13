#pragma once

#include "core/compare/run_comparison.h"
#include "ui/document/background_task.h"

namespace evensides {

/// Runs one comparison at a time on another thread. Destroying it stops the work and waits for that.
class CompareJob : public QObject {
    Q_OBJECT

public:
    static constexpr int progressSteps = 1000;

    using QObject::QObject;

    /// Abandons any comparison that is still at work.
    void start(const CompareRequest& request);
    /// The run at work still reports its best teams so far.
    void stop() { m_task.requestStop(); }
    /// Nothing more is heard of it.
    void abandon();
    bool isRunning() const { return m_running; }

Q_SIGNALS:
    /// Up to `progressSteps`.
    void progressed(int step);
    void updated(const evensides::Comparison& comparison);
    void failed(const QString& message);
    void finished();

private:
    bool m_running = false;
    BackgroundTask m_task;
};

} // namespace evensides
