#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

#include <QTimer>

namespace evensides {

/// Trains the network again, while the window is idle, for teams that came back without it (from a file, or by undo),
/// so that they show the figures that they were formed with.
class EmbeddingKeeper : public QObject {
    Q_OBJECT

public:
    explicit EmbeddingKeeper(Document& document);

    /// While a run trains its own.
    void setPaused(bool paused);

Q_SIGNALS:
    /// At most once.
    void failed(const QString& message);

private:
    void schedule();
    void trainIfMissing();
    void adopt(const EmbeddingResult& result);

    Document& m_document;
    QTimer m_quiet;
    bool m_paused = false;
    bool m_failed = false;
    BackgroundTask m_task;
};

} // namespace evensides
