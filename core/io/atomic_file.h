#pragma once

#include <QByteArray>
#include <QString>

namespace evensides {

/// Replaces the file with exactly these bytes, or throws WriteError and leaves it as it was.
void writeAtomically(const QString& path, const QByteArray& bytes);

} // namespace evensides
