#pragma once

#include <QStringList>

namespace evensides {

/// The first few items for a message, each shortened, with "…" if there are more.
QString listSome(const QStringList& items, qsizetype most = 5);

} // namespace evensides
