#include "ui/document/autosave.h"

#include <chrono>

namespace evensides {
namespace {

constexpr std::chrono::milliseconds pauseBetweenWrites(400);
constexpr std::chrono::milliseconds pauseAfterFailure(3000);

} // namespace

Autosave::Autosave(Document& document) : m_document(document) {
    m_pause.setSingleShot(true);
    connect(&m_pause, &QTimer::timeout, this, &Autosave::writeInBackground);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::onEdit);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::onEdit);
}

Autosave::~Autosave() {
    flush();
}

void Autosave::restart(const Origin& origin, std::shared_ptr<RecoverySlot> restored) {
    discard();
    m_origin = origin;
    m_slot = restored ? std::move(restored) : std::make_shared<RecoverySlot>();
    if (!m_document.undoStack().isClean())
        onEdit();
}

void Autosave::setOrigin(const Origin& origin) {
    m_origin = origin;
    onEdit();
}

std::shared_ptr<RecoverySlot> Autosave::handOver() {
    m_document.undoStack().disconnect(this);
    flush();
    m_outdated = false;
    return std::exchange(m_slot, std::make_shared<RecoverySlot>());
}

void Autosave::flush() {
    if (!m_outdated && !m_writing)
        return;
    if (m_document.undoStack().isClean())
        return discard();
    halt();
    try {
        m_slot->write(m_document.project(), m_origin);
        m_outdated = false;
    } catch (const std::exception&) {
        // The older copy is still whole. Should the program go on, the next try reports the cause.
        onEdit();
    }
}

void Autosave::discard() {
    halt();
    m_outdated = false;
    m_slot->clear();
}

void Autosave::halt() {
    m_pause.stop();
    m_task.abandonAndWait();
    m_writing = false;
}

void Autosave::onEdit() {
    m_outdated = true;
    // Through the event loop, since the stack's signals come before the rest of an opening or saving is done.
    if (!m_writing && !m_pause.isActive())
        m_pause.start(0);
}

void Autosave::writeInBackground() {
    if (!std::exchange(m_outdated, false))
        return;
    if (m_document.undoStack().isClean())
        return discard();
    m_writing = true;
    const auto write = [slot = m_slot, project = m_document.project(), origin = m_origin](const std::stop_token&) {
        slot->write(project, origin);
        return QString();
    };
    const auto report = [this](const QString& failure) { onWritten(failure); };
    m_task.run(write, report, report);
}

void Autosave::onWritten(const QString& failure) {
    const bool wasFailing = std::exchange(m_failing, !failure.isEmpty());
    m_writing = false;
    m_outdated = m_outdated || m_failing;
    m_pause.start(m_failing ? pauseAfterFailure : pauseBetweenWrites);
    if (m_failing && !wasFailing)
        Q_EMIT failed(tr("Your changes cannot be saved automatically, so save them yourself. %1").arg(failure));
    else if (wasFailing && !m_failing)
        Q_EMIT resumed();
}

} // namespace evensides
