#pragma once

#include "core/compare/run_comparison.h"

#include <QFutureWatcher>
#include <QThreadPool>

#include <stop_token>
#include <variant>

namespace evensides {

/// Runs one comparison at a time on another thread. Destroying it stops the work and waits for that.
class CompareJob : public QObject {
    Q_OBJECT

public:
    static constexpr int progressSteps = 1000;

    explicit CompareJob(QObject* parent = nullptr);
    ~CompareJob() override;

    /// Abandons any comparison that is still at work.
    void start(const CompareRequest& request);
    /// The run at work still reports its best teams so far.
    void stop();
    /// Nothing more is heard of it.
    void abandon();
    bool isRunning() const { return m_watcher != nullptr; }

Q_SIGNALS:
    /// Up to `progressSteps`.
    void progressed(int step);
    void updated(const evensides::Comparison& comparison);
    void failed(const QString& message);
    void finished();

private:
    /// The runs so far, or what went wrong.
    using Report = std::variant<Comparison, QString>;

    std::stop_source m_stop;
    QFutureWatcher<Report>* m_watcher = nullptr;
    QThreadPool m_pool;
};

} // namespace evensides
