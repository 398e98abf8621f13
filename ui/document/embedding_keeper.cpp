#include "ui/document/embedding_keeper.h"

namespace evensides {

EmbeddingKeeper::EmbeddingKeeper(Document& document) : m_document(document) {
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(400);
    connect(&m_quiet, &QTimer::timeout, this, &EmbeddingKeeper::trainIfMissing);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Profile | Change::Teams))
            schedule();
    });
}

void EmbeddingKeeper::setPaused(bool paused) {
    m_paused = paused;
    schedule();
}

void EmbeddingKeeper::schedule() {
    m_task.abandon();
    m_quiet.start();
}

void EmbeddingKeeper::trainIfMissing() {
    const Project& project = m_document.project();
    const EmbeddingPtr& known = m_document.embedding();
    if (m_paused || m_failed || project.lineup.isEmpty() || !needsEmbedding(project.roster, project.settings) ||
        (known && isCurrent(*known, project.roster, project.settings)) || isStale(project)) {
        return;
    }
    m_task.run(
        [project](const std::stop_token& stop) {
            return trainEmbedding(project.roster, project.settings, StopSignal(stop));
        },
        [this](const EmbeddingResult& result) { adopt(result); },
        [this](const QString& cause) { adopt({.failure = cause}); });
}

void EmbeddingKeeper::adopt(const EmbeddingResult& result) {
    m_failed = !result.failure.isEmpty();
    if (m_failed)
        Q_EMIT failed(result.failure);
    else if (result.embedding)
        m_document.setEmbedding(result.embedding);
}

} // namespace evensides
