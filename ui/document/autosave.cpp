#include "ui/document/autosave.h"

#include "ui/document/failure_text.h"

namespace evensides {

Autosave::Autosave(Document& document) : m_document(document) {
    m_writer.setMaxThreadCount(1);
    m_delay.setSingleShot(true);
    m_delay.setInterval(1000);
    connect(&m_delay, &QTimer::timeout, this, &Autosave::write);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::schedule);
}

Autosave::~Autosave() {
    if (m_delay.isActive())
        write();
    m_writer.waitForDone();
}

void Autosave::restart(const Origin& origin, std::shared_ptr<RecoverySlot> restored) {
    discard();
    m_origin = origin;
    m_slot = restored ? std::move(restored) : std::make_shared<RecoverySlot>();
    if (!m_document.undoStack().isClean())
        schedule();
}

std::shared_ptr<RecoverySlot> Autosave::handOver() {
    m_document.undoStack().disconnect(this);
    m_delay.stop();
    write();
    m_writer.waitForDone();
    return std::exchange(m_slot, std::make_shared<RecoverySlot>());
}

void Autosave::discard() {
    m_delay.stop();
    m_writer.start([slot = m_slot] { slot->clear(); });
}

void Autosave::schedule() {
    // Not restarted by later edits, or someone who never pauses would never be saved.
    if (!m_delay.isActive())
        m_delay.start();
}

void Autosave::write() {
    if (m_document.undoStack().isClean())
        return discard();
    m_writer.start([this, slot = m_slot, project = m_document.project(), origin = m_origin] {
        QString failure;
        try {
            slot->write(project, origin);
        } catch (const std::exception& error) {
            failure = failureText(error);
        }
        QMetaObject::invokeMethod(
            this, [this, failure] { onWritten(failure); }, Qt::QueuedConnection);
    });
}

void Autosave::onWritten(const QString& failure) {
    if (!std::exchange(m_failing, !failure.isEmpty()) && m_failing)
        Q_EMIT failed(tr("Your changes cannot be saved automatically, so save them yourself. %1").arg(failure));
}

} // namespace evensides
