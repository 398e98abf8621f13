#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

#include <QTimer>

namespace evensides {

/// Trains the network while the window is idle: again for teams that came back without it (from a file, or by undo), so
/// that they show the figures that they were formed with, and on who knows whom. That also loads LibTorch before the
/// first run needs it.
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
    void learnLinksIfMissing();
    void adopt(const EmbeddingResult& result);

    Document& m_document;
    QTimer m_quiet;
    bool m_paused = false;
    bool m_failed = false;
    BackgroundTask m_task;
    BackgroundTask m_linkTask;
};

} // namespace evensides
