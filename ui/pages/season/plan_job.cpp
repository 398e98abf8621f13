#include "ui/pages/season/plan_job.h"

#include "core/season/round_edits.h"

namespace evensides {

PlanJob::PlanJob(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, &PlanJob::onChange);
}

void PlanJob::start(int rounds) {
    m_request = PlanRequest{.project = m_document.project(), .rounds = rounds, .embedding = m_document.embedding()};
    m_task.start([this, request = *m_request](const std::stop_token& stop, const BackgroundTask::Post& post) {
        try {
            const auto relay = [&](double fraction) { post([this, fraction] { Q_EMIT progressed(fraction); }); };
            const auto result = std::make_shared<const PlanResult>(planRounds(request, stop, relay));
            post([this, result] { adopt(*result); });
        } catch (const std::exception& error) {
            post([this, cause = failureText(error)] { finish(cause); });
        }
    });
}

void PlanJob::onChange(Changes changes) {
    if (!m_request || changes == Change::Layout)
        return;
    const Project& now = m_document.project();
    if (changes.testFlag(Change::Replaced))
        finish({});
    else if (now.lineup.locked != m_request->project.lineup.locked ||
             inputFingerprint(now) != inputFingerprint(m_request->project))
        finish(tr("Planning was stopped, because your change affects the teams."));
}

void PlanJob::adopt(const PlanResult& result) {
    m_request.reset();
    if (result.failure && result.failure->verdict.status == Status::Infeasible) {
        m_document.setConflict(result.failure->conflict);
        return finish(tr("The rules cannot all be met. The Rules page shows which ones are in conflict."));
    }
    if (result.failure) {
        return finish(result.stopped ? tr("Stopped before every round had legal teams.")
                                     : tr("No legal teams were found in time, though there may be some."));
    }
    m_document.edit(tr("Plan %n round(s)", nullptr, static_cast<int>(result.rounds.size())),
                    [&](Project& project) { setPlannedRounds(project.roster.season, result.rounds); });
    QStringList notes = result.warnings;
    if (result.stopped)
        notes.prepend(tr("Stopped early. This is the best plan until then."));
    finish(notes.join(u' '));
}

void PlanJob::finish(const QString& problem) {
    m_request.reset();
    m_task.abandon();
    Q_EMIT finished(problem);
}

} // namespace evensides
