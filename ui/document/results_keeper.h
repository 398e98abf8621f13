#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"

#include <QTimer>

namespace evensides {

/// Learns from the season's results again whenever they or the typed ratings change, however that came about.
class ResultsKeeper : public QObject {
public:
    /// The document owns it.
    explicit ResultsKeeper(Document& document);

private:
    void catchUp();

    Document& m_document;
    QTimer m_soon;
    /// The fingerprint of the work in progress.
    std::optional<std::uint64_t> m_underWay;
    BackgroundTask m_task;
};

} // namespace evensides
