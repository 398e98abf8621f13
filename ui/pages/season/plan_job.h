#pragma once

#include "core/season/plan_rounds.h"
#include "ui/document/background_task.h"
#include "ui/document/document.h"

namespace evensides {

/// Plans the document's rounds in the background, and makes the result one undo step. An edit to anything that the plan
/// depends on ends it.
class PlanJob : public QObject {
    Q_OBJECT

public:
    explicit PlanJob(Document& document, QObject* parent = nullptr);

    bool isRunning() const { return m_request.has_value(); }
    /// Takes the place of a run in progress.
    void start(int rounds);
    /// Ends the run soon, and keeps the best plan so far.
    void stop() { m_task.requestStop(); }

Q_SIGNALS:
    void progressed(double fraction);
    /// With what the user should know, in plain text; empty if all went well.
    void finished(const QString& problem);

private:
    void onChange(Changes changes);
    void adopt(const PlanResult& result);
    void finish(const QString& problem);

    Document& m_document;
    std::optional<PlanRequest> m_request;
    BackgroundTask m_task;
};

} // namespace evensides
