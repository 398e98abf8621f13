#include "ui/document/recovery_slot.h"

#include "core/io/atomic_file.h"
#include "core/io/project/project_file.h"
#include "core/support/text.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace evensides {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + QStringLiteral("/recovery")};
}

} // namespace

RecoverySlot::RecoverySlot() : RecoverySlot(QUuid::createUuid().toString(QUuid::Id128)) {}

RecoverySlot::RecoverySlot(const QString& name)
    : m_stem(recoveryFolder().filePath(name)), m_lock(m_stem + QStringLiteral(".lock")) {
    // A lock is stale when its process is gone, never because of its age.
    m_lock.setStaleLockTime(0);
}

std::unique_ptr<RecoverySlot> RecoverySlot::claimAbandoned() {
    const QFileInfoList files =
        recoveryFolder().entryInfoList({QStringLiteral("*.evensides")}, QDir::Files, QDir::Time);
    for (const QFileInfo& file : files) {
        std::unique_ptr<RecoverySlot> slot(new RecoverySlot(file.completeBaseName()));
        // Qt never finds a lock stale that is cut short, or names another host or a process id that is in use again.
        // Removing it fails for as long as its window runs, since the system holds the file.
        QLockFile& lock = slot->m_lock;
        const bool claimed = lock.tryLock(0) || (lock.removeStaleLockFile() && lock.tryLock(0));
        if (claimed && QFile::exists(slot->projectPath()))
            return slot;
    }
    return nullptr;
}

void RecoverySlot::write(const Project& project, const Origin& origin) {
    const QString folder = QFileInfo(m_stem).path();
    QDir().mkpath(folder);
    // Rosters hold children's names and ratings.
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (!m_lock.isLocked())
        m_lock.tryLock(0);
    const QJsonObject json{{"name", origin.name},
                           {"path", origin.path},
                           {"isProject", origin.isProject},
                           {"fileTime", origin.fileTime.toUTC().toString(Qt::ISODateWithMs)}};
    writeAtomically(originPath(), QJsonDocument(json).toJson());
    saveProject(project, projectPath());
}

void RecoverySlot::clear() {
    // The patterns also take the temporary file of a write that a crash cut short.
    const QFileInfo stem(m_stem);
    for (const QFileInfo& file :
         stem.dir().entryInfoList({stem.fileName() + ".evensides*", stem.fileName() + ".origin*"}))
        QFile::remove(file.filePath());
    m_lock.unlock();
}

Project RecoverySlot::project() const {
    return loadProject(projectPath());
}

Origin RecoverySlot::origin() const {
    QFile file(originPath());
    const QJsonDocument json = QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
    return {json[u"name"].toString(Text::tr("Untitled")), json[u"path"].toString(), json[u"isProject"].toBool(),
            QDateTime::fromString(json[u"fileTime"].toString(), Qt::ISODateWithMs)};
}

QDateTime RecoverySlot::writtenAt() const {
    return QFileInfo(projectPath()).lastModified();
}

QString RecoverySlot::projectPath() const {
    return m_stem + QStringLiteral(".evensides");
}

QString RecoverySlot::originPath() const {
    return m_stem + QStringLiteral(".origin");
}

} // namespace evensides
