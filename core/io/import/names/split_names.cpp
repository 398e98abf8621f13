#include "core/io/import/names/split_names.h"

#include "core/io/import/words/folding.h"

namespace evensides {
namespace {

QString bothHalves(const SourceRow& row, qsizetype column) {
    return (row.cells[column] + u' ' + row.cells[column + 1]).trimmed();
}

bool holdsHalves(const QList<SourceRow>& rows, qsizetype column, const NameIndex& index) {
    int balance = 0;
    for (const SourceRow& row : rows.mid(rows.size() > 1 ? 1 : 0, 50)) {
        const QString& first = row.cells[column];
        const QString& second = row.cells[column + 1];
        if (first.isEmpty() || second.isEmpty())
            continue;
        const bool halves = first.front().isLetter() && second.front().isLetter() && index.exact(first).isEmpty() &&
                            index.exact(second).isEmpty() && !index.exact(bothHalves(row, column)).isEmpty();
        balance += halves ? 2 : -1;
    }
    return balance > 0;
}

QString sharedTitle(const QString& first, const QString& second) {
    const QStringList others = foldTitle(second).split(u' ');
    QStringList words = foldTitle(first).split(u' ');
    words.removeIf([&](const QString& word) { return !others.contains(word); });
    return words.isEmpty() ? first : words.join(u' ');
}

} // namespace

void joinSplitNames(QList<SourceRow>& rows, const NameIndex& index) {
    for (qsizetype column = 0; !rows.isEmpty() && column + 1 < rows.front().cells.size(); ++column) {
        if (!holdsHalves(rows, column, index))
            continue;
        for (SourceRow& row : rows) {
            const QString whole = bothHalves(row, column);
            const bool title = &row == &rows.front() && index.exact(whole).isEmpty();
            const QString second = row.cells.takeAt(column + 1);
            row.cells[column] = title ? sharedTitle(row.cells[column], second) : whole;
        }
    }
}

} // namespace evensides
