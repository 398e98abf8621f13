#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

#include <QTimer>

#include <vector>

namespace evensides {

/// Learns who knows whom while the window is idle, which also loads LibTorch before the first run needs it. Ratings
/// count for little in that, so an edit of one, like a move by hand, neither starts the training nor interrupts it.
class LinkKeeper : public QObject {
public:
    explicit LinkKeeper(Document& document);

    /// While a run needs the processor.
    void setPaused(bool paused);
    /// There is a change that the document's model has yet to follow.
    bool isBehind() const { return m_behind; }

private:
    void onChange(Changes changes);
    void schedule();
    void learn();
    void adopt(const LinkModelPtr& model);

    Document& m_document;
    QTimer m_quiet;
    std::vector<PlayerId> m_playing;
    bool m_paused = false;
    bool m_behind = false;
    BackgroundTask m_task;
};

} // namespace evensides
