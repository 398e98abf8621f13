#pragma once

#include <QHash>
#include <QStringList>

namespace evensides {

/// Among the different values of one column, those that are another spelling of an earlier one, each with that one:
/// "female" after "f", "non binary" after "non-binary". A letter goes with the one known word that begins with it.
QHash<QString, QString> otherSpellings(const QStringList& values);

} // namespace evensides
