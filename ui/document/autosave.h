#pragma once

#include "ui/document/document.h"
#include "ui/document/recovery_slot.h"

#include <QThreadPool>
#include <QTimer>

namespace evensides {

/// Keeps a recovery copy of the document for as long as it has unsaved changes, written off the window's thread.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document);
    /// Writes what is still waiting: only `discard` gives work up.
    ~Autosave() override;

    /// Call when the document was replaced or saved. The copy of what it held before is deleted; restored work
    /// brings along the slot that holds it, so that it is on disk at every moment.
    void restart(const Origin& origin, std::shared_ptr<RecoverySlot> restored = nullptr);
    /// Gives up the slot with the copy in it, for another `Autosave` to `restart` with. This one then stays idle.
    std::shared_ptr<RecoverySlot> handOver();
    /// The user has chosen to lose the changes.
    void discard();

Q_SIGNALS:
    /// Once, until a write succeeds again.
    void failed(const QString& message);

private:
    void schedule();
    void write();
    void onWritten(const QString& failure);

    Document& m_document;
    Origin m_origin;
    /// Used only on the writer's one thread, which keeps writes and deletions in order.
    std::shared_ptr<RecoverySlot> m_slot = std::make_shared<RecoverySlot>();
    QTimer m_delay;
    bool m_failing = false;
    QThreadPool m_writer;
};

} // namespace evensides
