#include "ui/document/results_keeper.h"

#include "core/results/learning.h"

namespace evensides {

ResultsKeeper::ResultsKeeper(Document& document) : QObject(&document), m_document(document) {
    // Not at once, since other listeners have yet to hear of the change.
    m_soon.setSingleShot(true);
    connect(&m_soon, &QTimer::timeout, this, &ResultsKeeper::catchUp);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testAnyFlags(Change::Season | Change::Profile))
            m_soon.start();
    });
}

void ResultsKeeper::catchUp() {
    const Project& project = m_document.project();
    const std::uint64_t inputs = learningFingerprint(project.roster, project.settings);
    if (m_underWay == inputs)
        return;
    m_task.abandon();
    m_underWay.reset();
    const std::shared_ptr<const Learning> known = m_document.learning();
    if (!hasResults(project.roster.season))
        return m_document.setLearning({});
    // Redo may bring back a project from before its results were learnt.
    if (known && known->inputs == inputs)
        return m_document.setLearning(known);
    m_underWay = inputs;
    m_task.run(
        [project](const std::stop_token& stop) {
            return std::make_shared<const Learning>(learnFromResults(project.roster, project.settings, stop));
        },
        [this](const std::shared_ptr<const Learning>& learning) {
            m_underWay.reset();
            if (learning->inputs == learningFingerprint(m_document.roster(), m_document.project().settings))
                m_document.setLearning(learning);
        },
        // Only memory can run out. The ratings stay as they were, and the next change tries again.
        [this](const QString& /*cause*/) { m_underWay.reset(); });
}

} // namespace evensides
