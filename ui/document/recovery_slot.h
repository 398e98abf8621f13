#pragma once

#include "core/roster/project.h"
#include "ui/document/origin.h"

#include <QDateTime>
#include <QLockFile>

#include <memory>

namespace evensides {

/// The files in which one window's unsaved work outlives a crash. They are locked for as long as this object lives,
/// so no other window takes them for abandoned; destroying it leaves the work on disk.
class RecoverySlot {
public:
    /// A new slot, which touches no file until the first write.
    RecoverySlot();
    /// The newest work that no running window holds, or null.
    static std::unique_ptr<RecoverySlot> claimAbandoned();

    /// Throws WriteError.
    void write(const Project& project, const Origin& origin);
    void clear();

    /// Throws InputError.
    Project project() const;
    QString projectPath() const;
    Origin origin() const;
    QDateTime writtenAt() const;

private:
    explicit RecoverySlot(const QString& name);
    QString originPath() const;

    QString m_stem;
    QLockFile m_lock;
};

} // namespace evensides
