#include "ui/compare/compare_job.h"

#include "core/support/overloaded.h"

#include <QPromise>
#include <QtConcurrentRun>

namespace evensides {

CompareJob::CompareJob(QObject* parent) : QObject(parent) {
    m_pool.setMaxThreadCount(1);
}

CompareJob::~CompareJob() {
    abandon();
    m_pool.waitForDone();
}

void CompareJob::start(const CompareRequest& request) {
    abandon();
    m_stop = {};
    m_watcher = new QFutureWatcher<Report>(this);
    connect(m_watcher, &QFutureWatcherBase::progressValueChanged, this, &CompareJob::progressed);
    connect(m_watcher, &QFutureWatcherBase::resultReadyAt, this, [this](int index) {
        std::visit(Overloaded{[this](const Comparison& comparison) { Q_EMIT updated(comparison); },
                              [this](const QString& message) { Q_EMIT failed(message); }},
                   m_watcher->resultAt(index));
    });
    connect(m_watcher, &QFutureWatcherBase::finished, this, [this] {
        abandon();
        Q_EMIT finished();
    });
    m_watcher->setFuture(QtConcurrent::run(&m_pool, [request, stop = m_stop.get_token()](QPromise<Report>& promise) {
        promise.setProgressRange(0, progressSteps);
        try {
            runComparison(request, stop,
                          {[&](int, double fraction) { promise.setProgressValue(qRound(fraction * progressSteps)); },
                           [&](const Comparison& comparison) { promise.addResult(Report(comparison)); }});
        } catch (const std::exception& error) {
            promise.addResult(Report(QString::fromUtf8(error.what())));
        }
    }));
}

void CompareJob::stop() {
    m_stop.request_stop();
}

void CompareJob::abandon() {
    stop();
    if (!m_watcher)
        return;
    m_watcher->disconnect(this);
    std::exchange(m_watcher, nullptr)->deleteLater();
}

} // namespace evensides
