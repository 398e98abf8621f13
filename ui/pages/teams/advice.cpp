#include "ui/pages/teams/advice.h"

#include "core/roster/player_search.h"

#include <mutex>

namespace evensides {

/// The document between two changes, shared by the threads that answer questions about it.
struct Advice::Snapshot {
    Project project;
    Profile profile;
    std::mutex mutex;
    std::optional<SwapFinder> finder;

    QList<Proposal> answer(const Question& question, const std::stop_token& stop) {
        const std::scoped_lock lock(mutex);
        if (stop.stop_requested())
            return {};
        try {
            if (!finder)
                finder.emplace(withDistinctNames(project), profile);
            return question(*finder);
        } catch (const std::exception&) {
            // Settings that no run would accept cannot price a swap either; forming teams tells the user why.
            return {};
        }
    }
};

Advice::Advice(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Assessment))
            m_snapshot.reset();
    });
}

void Advice::findSwaps(BackgroundTask& task, PlayerId player, int count, const Answer& answer) {
    const Question question = [player, count](const SwapFinder& finder) { return finder.bestSwaps(player, count); };
    ask(task, question, answer);
}

void Advice::findGrant(BackgroundTask& task, const Link& request, const Answer& answer) {
    const Question question = [request](const SwapFinder& finder) {
        const std::optional<Proposal> grant = finder.cheapestGrant(request);
        return grant ? QList{*grant} : QList<Proposal>();
    };
    ask(task, question, answer);
}

void Advice::ask(BackgroundTask& task, const Question& question, const Answer& answer) {
    if (m_document.showsPreview() || m_document.project().lineup.isEmpty()) {
        task.abandon();
        answer({});
        return;
    }
    if (!m_snapshot) {
        m_snapshot = std::make_shared<Snapshot>();
        m_snapshot->project = m_document.project();
        m_snapshot->profile = m_document.profile();
    }
    task.start(
        [this, asked = m_snapshot, question, answer](const std::stop_token& stop, const BackgroundTask::Post& post) {
            post([this, asked, answer, proposals = asked->answer(question, stop)] {
                if (asked == m_snapshot)
                    answer(proposals);
            });
        });
}

} // namespace evensides
