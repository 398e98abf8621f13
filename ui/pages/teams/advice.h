#pragma once

#include "core/advice/concerns.h"
#include "core/advice/swap_finder.h"
#include "ui/document/background_task.h"
#include "ui/document/document.h"

namespace evensides {

/// Finds swaps and concerns for a document's teams off the window's thread, which a large league would hold up. The
/// finder is built at the first question after each change, so that a change itself costs nothing.
class Advice : public QObject {
public:
    using Answer = std::function<void(const QList<Proposal>&)>;

    struct Review {
        QList<Concern> concerns;
        /// See `requestsPossible`.
        std::optional<int> mostRequests;
    };

    struct Swaps {
        QList<Proposal> proposals;
        /// Where the first of them takes the player, if that is a team on which they know more people.
        std::optional<FamiliarTeam> familiar;
    };

    explicit Advice(Document& document, QObject* parent = nullptr);

    /// These take the place of the task's earlier work. The answer comes later, and never if the assessment changes
    /// first. Without teams, or during a preview, it comes at once and is empty.
    void findSwaps(BackgroundTask& task, PlayerId player, int count, const std::function<void(const Swaps&)>& answer);
    /// At most one proposal.
    void findGrant(BackgroundTask& task, const Link& request, const Answer& answer);
    void findFurtherMoves(BackgroundTask& task, int count, const Answer& answer);
    void review(BackgroundTask& task, const std::function<void(const Review&)>& answer);

private:
    struct Snapshot;

    /// `question` takes a `Snapshot&` and gives a `Result`.
    template <class Result, class Question>
    void ask(BackgroundTask& task, Question question, const std::function<void(const Result&)>& answer);

    Document& m_document;
    std::shared_ptr<Snapshot> m_snapshot;
};

} // namespace evensides
