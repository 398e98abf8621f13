#include "core/io/atomic_file.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QSaveFile>

namespace evensides {

void writeAtomically(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // commit() alone can report success on a full disk (QTBUG-132332), so each step is checked.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        throw WriteError(
            Text::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), file.errorString()));
    }
}

} // namespace evensides
