#include "core/io/import/names/shared_labels.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/roster/roster.h"
#include "core/support/vocabulary.h"

namespace evensides {

QHash<QString, QList<qsizetype>> rowsBySharedLabel(const QStringList& cells) {
    constexpr qsizetype largestCircle = 8;
    QHash<QString, QList<qsizetype>> rows;
    qsizetype filled = 0;
    for (qsizetype row = 0; row < cells.size(); ++row) {
        if (!meansNobody(cells[row]) && meansYes(cells[row]) != false) {
            rows[categoryKey(cells[row])] << row;
            ++filled;
        }
    }
    qsizetype sharing = 0;
    rows.removeIf([&](QHash<QString, QList<qsizetype>>::iterator label) {
        const bool circle = label->size() > 1 && label->size() <= largestCircle;
        sharing += circle ? label->size() : 0;
        return !circle;
    });
    // Y and N, or 1 and 0, say who has such a group, and not which.
    const QString only = rows.size() == 1 ? rows.cbegin().key() : QString();
    const bool flags = meansYes(only) && (only != u"1" || cells.contains("0"));
    return sharing * 3 >= filled * 2 && !flags ? rows : QHash<QString, QList<qsizetype>>();
}

bool asksForSharedLabel(const QString& title) {
    static const Topic label("shared-label");
    return label.fits(foldTitle(title));
}

} // namespace evensides
