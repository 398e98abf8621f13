#pragma once

#include "core/advice/swap_finder.h"
#include "ui/document/background_task.h"
#include "ui/document/document.h"

namespace evensides {

/// Finds swaps for a document's teams off the window's thread, which a large league would hold up. The finder is built
/// at the first question after each change, so that a change itself costs nothing.
class Advice : public QObject {
public:
    using Answer = std::function<void(const QList<Proposal>&)>;

    explicit Advice(Document& document, QObject* parent = nullptr);

    /// These take the place of the task's earlier work. The answer comes later, and never if the assessment changes
    /// first. Without teams, or during a preview, it comes at once and is empty.
    void findSwaps(BackgroundTask& task, PlayerId player, int count, const Answer& answer);
    /// At most one proposal.
    void findGrant(BackgroundTask& task, const Link& request, const Answer& answer);

private:
    struct Snapshot;
    using Question = std::function<QList<Proposal>(const SwapFinder&)>;

    void ask(BackgroundTask& task, const Question& question, const Answer& answer);

    Document& m_document;
    std::shared_ptr<Snapshot> m_snapshot;
};

} // namespace evensides
