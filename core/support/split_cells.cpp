#include "core/support/split_cells.h"

#include "core/support/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

QString partKey(const QString& part) {
    return part.simplified().toCaseFolded();
}

QStringList partsOf(const QString& cell) {
    // Not between digits ("3/4", "1,5"), nor inside brackets.
    static const QRegularExpression separator(QStringLiteral(R"((?:[;|\n、，；]|(?<!\d)[/,]|[/,](?!\d)|\s[&+]\s|\s)") +
                                                  anyPhraseOf("list-words") + R"(\s)(?![^()]*\)))",
                                              QRegularExpression::CaseInsensitiveOption);
    static const Topic blank("blank");
    constexpr qsizetype longestCell = 2000;
    if (cell.size() < 3 || cell.size() > longestCell || !cell.contains(separator) || blank.fits(foldText(cell)))
        return {cell};
    QStringList parts;
    for (const QString& part : cell.split(separator)) {
        if (!part.trimmed().isEmpty())
            parts.append(part.simplified());
    }
    return parts;
}

} // namespace

QHash<QString, QStringList> splitCells(const QStringList& cells, const QStringList& known) {
    QHash<QString, QStringList> lists;
    // In how many different cells each part stands.
    QHash<QString, int> uses;
    QSet<QString> seen;
    const QSet<QString> whole(known.begin(), known.end());
    for (const QString& cell : QSet<QString>(cells.begin(), cells.end()) + whole) {
        const QStringList parts = whole.contains(cell) ? QStringList{cell} : partsOf(cell);
        if (parts.size() > 1)
            lists.insert(cell, parts);
        if (const QString key = partKey(parts.join(u';')); !seen.contains(key)) {
            seen.insert(key);
            for (const QString& part : parts)
                ++uses[partKey(part)];
        }
    }
    const auto isBorneOut = [&](const QStringList& parts) {
        return std::ranges::any_of(parts, [&](const QString& part) { return uses.value(partKey(part)) > 1; });
    };
    // A form writes all ticked boxes alike, so one such list bears out the rest.
    bool commasPart = false;
    for (auto list = lists.cbegin(); list != lists.cend(); ++list)
        commasPart = commasPart || (list.key().contains(u',') && isBorneOut(*list));
    // No single value is written with a semicolon.
    lists.removeIf([&](const QHash<QString, QStringList>::iterator& list) {
        return !list.key().contains(u';') && !(commasPart && list.key().contains(u',')) && !isBorneOut(*list);
    });
    return lists;
}

} // namespace evensides
