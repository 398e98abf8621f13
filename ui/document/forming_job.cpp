#include "ui/document/forming_job.h"

#include "ui/document/failure_text.h"

#include <QElapsedTimer>

namespace evensides {
namespace {

/// Teams that change faster than this cannot be read.
constexpr int shortestPreviewPause = 300;
/// Previews take at most about one part in so many of the window's time.
constexpr int previewThrift = 10;

QString undoText(Goal goal) {
    switch (goal) {
    case Goal::Keep:
        return FormingJob::tr("Update teams");
    case Goal::Mix:
        return FormingJob::tr("Mix up teams");
    case Goal::Alternative:
        return FormingJob::tr("Another option");
    case Goal::Fresh:
        break;
    }
    return FormingJob::tr("Form teams");
}

/// The best of the teams that move nobody are not the best teams, so an update proves nothing. Nor does it take away
/// what is known of teams that it leaves as they are.
Verdict verdictAfterUpdate(Verdict found, const std::optional<Verdict>& earlier) {
    if (earlier && earlier->inputs == found.inputs && earlier->places == found.places)
        return *earlier;
    found.status = Status::Feasible;
    found.bound = 0;
    return found;
}

} // namespace

FormingJob::FormingJob(Document& document, Pipeline pipeline) : m_document(document), m_pipeline(std::move(pipeline)) {
    m_previewPause.setSingleShot(true);
    connect(&m_previewPause, &QTimer::timeout, this, &FormingJob::showPreview);
    connect(&document, &Document::changed, this, &FormingJob::onChange);
}

void FormingJob::start(Goal goal, const QString& undoStep, const std::optional<QString>& division) {
    cancel();
    const Project project = m_document.project();
    if (project.lineup.isEmpty())
        goal = Goal::Fresh;
    try {
        checkSettings(project);
    } catch (const InputError& error) {
        return finish({RunReport::Outcome::Failed, goal, error.message()});
    }
    const std::uint64_t inputs = inputFingerprint(project);
    if (std::exchange(m_inputs, inputs) != inputs || goal != Goal::Alternative)
        m_seen.clear();
    m_request = FormRequest{.project = project, .goal = goal, .seen = m_seen, .embedding = m_document.embedding()};
    m_request->division = division;
    if (goal == Goal::Keep) {
        m_request->mostMoves = 0;
        m_request->moreMovesIfNeeded = true;
    }
    m_undoStep = undoStep;
    m_teamsAnnounced = false;
    m_document.setConflict({});

    m_task.start([this, pipeline = m_pipeline, request = *m_request](const std::stop_token& stop,
                                                                     const BackgroundTask::Post& post) {
        try {
            const auto relay = [&](const Progress& progress) { post([this, progress] { onProgress(progress); }); };
            const auto result = std::make_shared<const FormResult>(pipeline(request, stop, relay));
            post([this, result] { adopt(*result); });
        } catch (const std::exception& error) {
            const RunReport report{RunReport::Outcome::Failed, request.goal, failureText(error)};
            post([this, report] { finish(report); });
        }
    });
    Q_EMIT runningChanged(true);
}

void FormingJob::cancel() {
    const bool wasRunning = isRunning();
    m_request.reset();
    m_task.abandon();
    m_waitingPreview.reset();
    m_previewPause.stop();
    m_document.setPreview({});
    if (wasRunning)
        Q_EMIT runningChanged(false);
}

void FormingJob::onChange(Changes changes) {
    if (changes.testFlag(Change::Replaced)) {
        m_seen.clear();
        m_lastWarnings.clear();
        return cancel();
    }
    if (!isRunning())
        return;
    const Project& now = m_document.project();
    const Lineup& then = m_request->project.lineup;
    const bool inputsTouched = changes.testAnyFlags(Change::Columns | Change::Players | Change::Links | Change::Rules |
                                                    Change::Settings | Change::Season);
    if (now.lineup.places != then.places || now.lineup.locked != then.locked ||
        (inputsTouched && inputFingerprint(now) != m_inputs)) {
        finish({.outcome = RunReport::Outcome::Outdated,
                .goal = m_request->goal,
                .text = tr("The search was stopped, because your change affects the teams."),
                .division = m_request->division});
    }
}

void FormingJob::onProgress(const Progress& progress) {
    Q_EMIT progressed(progress.stage, progress.fraction);
    if (progress.best)
        m_waitingPreview = progress.best;
    if (!m_previewPause.isActive())
        showPreview();
}

void FormingJob::showPreview() {
    if (!m_waitingPreview)
        return;
    announceTeams();
    if (!isRunning())
        return;
    QElapsedTimer clock;
    clock.start();
    m_document.setPreview(withLaterEdits(*std::exchange(m_waitingPreview, std::nullopt)));
    m_previewPause.start(std::max(shortestPreviewPause, previewThrift * static_cast<int>(clock.elapsed())));
}

void FormingJob::announceTeams() {
    if (std::exchange(m_teamsAnnounced, true))
        return;
    // New teams are read from the top, not from wherever the last player who was edited has landed.
    if (m_request->goal != Goal::Keep)
        m_document.setSelection({});
    // A listener that turns the page commits a half-typed cell, and that edit may end the run.
    Q_EMIT teamsArriving();
}

void FormingJob::adopt(const FormResult& result) {
    const bool hasNewTeams = result.hasTeams() && !result.noAlternative;
    if (hasNewTeams)
        announceTeams();
    if (!isRunning())
        return;
    const Goal goal = m_request->goal;
    RunReport report = reportRun(result, goal, m_request->project);
    report.division = m_request->division;
    // The same warnings after every run would teach the user to ignore them.
    if (std::exchange(m_lastWarnings, report.warnings) == report.warnings &&
        report.outcome == RunReport::Outcome::Formed)
        report.warnings.clear();
    const Lineup lineup = withLaterEdits(result.lineup);
    // From here on, changes to the document are the run's own.
    m_request.reset();
    if (result.embedding)
        m_document.setEmbedding(result.embedding);
    if (hasNewTeams) {
        for (const Lineup& offered : {m_document.project().lineup, lineup}) {
            if (goal == Goal::Alternative && !m_seen.contains(offered))
                m_seen.append(offered);
        }
        const auto install = [&](Project& project) {
            project.lineup = lineup;
            project.verdict = goal == Goal::Keep ? verdictAfterUpdate(result.verdict, project.verdict) : result.verdict;
        };
        m_document.edit(report.division ? tr("Re-form %1").arg(*report.division) : undoText(goal), install, m_undoStep);
    }
    m_document.setConflict(result.conflict);
    Q_EMIT runningChanged(false);
    finish(report);
}

Lineup FormingJob::withLaterEdits(Lineup lineup) const {
    const QList<Team>& then = m_request->project.lineup.teams;
    const QList<Team>& now = m_document.project().lineup.teams;
    for (qsizetype team = 0; team < std::min(lineup.teams.size(), now.size()); ++team) {
        // With `then.value(team)`, GCC 12 warns wrongly of an uninitialised colour.
        const bool isNew = team >= then.size();
        if (isNew ? !now[team].name.isEmpty() : now[team].name != then[team].name)
            lineup.teams[team].name = now[team].name;
        if (isNew ? now[team].colour.has_value() : now[team].colour != then[team].colour)
            lineup.teams[team].colour = now[team].colour;
    }
    return lineup;
}

void FormingJob::finish(const RunReport& report) {
    cancel();
    Q_EMIT finished(report);
}

} // namespace evensides
