#pragma once

#include <QHash>
#include <QStringList>

namespace evensides {

/// The rows that share each label, by its `categoryKey`, where friends give the same number or word under a title such
/// as "Friend group". Empty for any other column.
QHash<QString, QList<qsizetype>> rowsBySharedLabel(const QStringList& cells);
bool asksForSharedLabel(const QString& title);

} // namespace evensides
