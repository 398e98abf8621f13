#pragma once

#include "ui/document/background_task.h"
#include "ui/document/document.h"
#include "ui/document/recovery_slot.h"

#include <QTimer>

namespace evensides {

/// Keeps a recovery copy of the document for as long as it has unsaved changes, written off the window's thread.
/// An edit is copied at once; those that follow close behind it are copied together, after a short pause.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document);
    /// Writes what is still waiting: only `discard` gives work up.
    ~Autosave() override;

    /// Call when the document was replaced. The copy of what it held before is deleted; restored work
    /// brings along the slot that holds it, so that it is on disk at every moment.
    void restart(const Origin& origin, std::shared_ptr<RecoverySlot> restored = nullptr);
    /// Call when the document was saved. The copy stays for as long as there are later edits.
    void setOrigin(const Origin& origin);
    /// Gives up the slot with the copy in it, for another `Autosave` to `restart` with. This one then stays idle.
    std::shared_ptr<RecoverySlot> handOver();
    /// Brings the copy up to date before it returns, if the disk allows: for a program that is about to end.
    void flush();
    /// The user has chosen to lose the changes.
    void discard();

Q_SIGNALS:
    /// Once, until a write succeeds again. Writing is tried again and again.
    void failed(const QString& message);
    /// A write succeeded after `failed`.
    void resumed();

private:
    void onEdit();
    void writeInBackground();
    void onWritten(const QString& failure);
    /// After it, no other thread uses the slot.
    void halt();

    Document& m_document;
    Origin m_origin;
    std::shared_ptr<RecoverySlot> m_slot = std::make_shared<RecoverySlot>();
    /// The document has changed since the last good write began.
    bool m_outdated = false;
    /// At most one write is under way, so that a slow disk gets no queue and an old copy never follows a newer one.
    bool m_writing = false;
    bool m_failing = false;
    QTimer m_pause;
    BackgroundTask m_task;
};

} // namespace evensides
