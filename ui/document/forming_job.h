#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"
#include "ui/document/run_report.h"

#include <QTimer>

namespace evensides {

/// Forms the document's teams in the background, shows the best so far, and makes the result one undo step.
/// An edit to anything that the run depends on ends it; other edits (names, colours, layout) survive the result.
class FormingJob : public QObject {
    Q_OBJECT

public:
    using Pipeline = std::function<FormResult(const FormRequest&, const std::stop_token&, const ProgressCallback&)>;

    explicit FormingJob(Document& document, Pipeline pipeline = formTeams);

    bool isRunning() const { return m_request.has_value(); }
    /// Takes the place of a run in progress. Settings that cannot work end in `finished` at once.
    /// `Keep` moves nobody whom the sizes and rules let stay. With the merge key of the latest edit, the result becomes
    /// part of that undo step.
    /// With a division, the teams of the others stay as they are.
    void start(Goal goal, const QString& undoStep = {}, const std::optional<QString>& division = {});
    /// Ends the run soon, and keeps the best teams so far.
    void stop() { m_task.requestStop(); }
    /// Ends the run now, with no result and no report.
    void cancel();

Q_SIGNALS:
    void runningChanged(bool running);
    void progressed(evensides::Stage stage, double fraction);
    /// Once a run, just before its first teams reach the document.
    void teamsArriving();
    void finished(const evensides::RunReport& report);

private:
    void onChange(Changes changes);
    void onProgress(const Progress& progress);
    void showPreview();
    void adopt(const FormResult& result);
    void announceTeams();
    Lineup withLaterEdits(Lineup lineup) const;
    void finish(const RunReport& report);

    Document& m_document;
    Pipeline m_pipeline;
    std::optional<FormRequest> m_request;
    QString m_undoStep;
    /// The fingerprint of the last run's inputs, and the options that were shown for them.
    std::uint64_t m_inputs = 0;
    QList<Lineup> m_seen;
    QStringList m_lastWarnings;
    std::optional<Lineup> m_waitingPreview;
    QTimer m_previewPause;
    bool m_teamsAnnounced = false;
    BackgroundTask m_task;
};

} // namespace evensides
