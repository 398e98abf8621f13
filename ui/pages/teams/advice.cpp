#include "ui/pages/teams/advice.h"

#include "core/metrics/request_bound.h"
#include "core/roster/player_search.h"

#include <mutex>

namespace evensides {

/// The document between two changes, shared by the threads that answer questions about it.
struct Advice::Snapshot {
    Project project;
    Profile profile;
    /// Held while a question is answered.
    std::mutex mutex;
    std::optional<SwapFinder> finder;
    std::optional<Acquaintances> circles;
    /// What `circles` was built with. A new model comes without a change to the document.
    LinkModelPtr circlesModel;

    const SwapFinder& swaps() { return finder ? *finder : finder.emplace(withDistinctNames(project), profile); }
    const Acquaintances& acquaintances(const LinkModelPtr& model) {
        if (!circles || circlesModel != model) {
            circles.emplace(project.roster, model);
            circlesModel = model;
        }
        return *circles;
    }
};

Advice::Advice(Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Assessment))
            m_snapshot.reset();
    });
}

template <class Result, class Question>
void Advice::ask(BackgroundTask& task, Question question, const std::function<void(const Result&)>& answer) {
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
    const auto compute = [asked = m_snapshot, question](const std::stop_token& stop) {
        const std::scoped_lock lock(asked->mutex);
        return stop.stop_requested() ? Result() : question(*asked);
    };
    const auto deliver = [this, asked = m_snapshot, answer](const Result& result) {
        if (asked == m_snapshot)
            answer(result);
    };
    // Settings that no run would accept cannot price a swap either; forming teams tells the user why.
    task.run(compute, deliver, [deliver](const QString& /*cause*/) { deliver(Result()); });
}

void Advice::findSwaps(BackgroundTask& task, PlayerId player, int count,
                       const std::function<void(const Swaps&)>& answer) {
    const auto question = [player, count, model = m_document.linkModel()](Snapshot& teams) {
        Swaps swaps{teams.swaps().bestSwaps(player, count)};
        const auto familiar = teams.acquaintances(model).familiarTeam(player, teams.project.lineup);
        const auto joining =
            familiar ? teams.swaps().bestSwapInto(player, familiar->team, familiar->known) : std::nullopt;
        if (joining) {
            swaps.proposals.removeIf([&](const Proposal& other) { return other.move == joining->move; });
            swaps = {(QList{*joining} + swaps.proposals).mid(0, count), familiar};
        }
        return swaps;
    };
    ask(task, question, answer);
}

void Advice::findGrant(BackgroundTask& task, const Link& request, const Answer& answer) {
    const auto question = [request](Snapshot& teams) {
        const std::optional<Proposal> grant = teams.swaps().cheapestGrant(request);
        return grant ? QList{*grant} : QList<Proposal>();
    };
    ask(task, question, answer);
}

void Advice::findFurtherMoves(BackgroundTask& task, int count, const Answer& answer) {
    const auto question = [count](Snapshot& teams) { return teams.swaps().bestImprovements(count); };
    ask(task, question, answer);
}

void Advice::review(BackgroundTask& task, const std::function<void(const Review&)>& answer) {
    const auto question = [](const Snapshot& teams) {
        const Project project = withDistinctNames(teams.project);
        const Assessment assessment = assess(project, teams.profile, project.lineup);
        return Review{findConcerns(project, teams.profile, assessment), requestsPossible(project)};
    };
    ask(task, question, answer);
}

} // namespace evensides
