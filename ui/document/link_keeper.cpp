#include "ui/document/link_keeper.h"

#include "core/embed/rating_table.h"

#include <utility>

namespace evensides {

LinkKeeper::LinkKeeper(Document& document) : m_document(document) {
    m_quiet.setSingleShot(true);
    m_quiet.setInterval(400);
    connect(&m_quiet, &QTimer::timeout, this, &LinkKeeper::learn);
    connect(&document, &Document::changed, this, &LinkKeeper::onChange);
}

void LinkKeeper::setPaused(bool paused) {
    m_paused = paused;
    if (m_behind)
        schedule();
}

void LinkKeeper::onChange(Changes changes) {
    if (!changes.testFlag(Change::Profile))
        return;
    const std::vector<PlayerId> playing = playingIn(m_document.roster());
    const bool othersPlay = std::exchange(m_playing, playing) != playing;
    if (othersPlay || changes.testAnyFlags(Change::Columns | Change::Links | Change::Settings))
        schedule();
}

void LinkKeeper::schedule() {
    m_behind = true;
    m_task.abandon();
    m_quiet.start();
}

void LinkKeeper::learn() {
    if (m_paused)
        return;
    const Project& project = m_document.project();
    const LinkModelPtr& known = m_document.linkModel();
    if (known && isCurrent(*known, project.roster, project.settings)) {
        m_behind = false;
        return;
    }
    m_task.run(
        [project](const std::stop_token& stop) {
            return learnLinks(project.roster, project.settings, StopSignal(stop));
        },
        [this](const LinkModelPtr& model) { adopt(model); }, [this](const QString& /*cause*/) { adopt(nullptr); });
}

void LinkKeeper::adopt(const LinkModelPtr& model) {
    m_behind = false;
    m_document.setLinkModel(model);
}

} // namespace evensides
