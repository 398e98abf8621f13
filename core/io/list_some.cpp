#include "core/io/list_some.h"

namespace evensides {

QString listSome(const QStringList& items, qsizetype most) {
    constexpr qsizetype longest = 70;
    QStringList shown;
    for (const QString& item : items.mid(0, most))
        shown << (item.size() > longest ? item.left(longest).simplified() + u'…' : item.simplified());
    if (items.size() > most)
        shown << QStringLiteral("…");
    return shown.join(", ");
}

} // namespace evensides
