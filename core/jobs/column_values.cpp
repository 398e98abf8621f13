#include "core/jobs/column_values.h"

#include "core/support/split_cells.h"
#include "core/support/vocabulary.h"

namespace evensides {

bool isNoAnswer(const QString& value) {
    static const Topic blank("blank");
    static const Topic no("no");
    const QString folded = foldText(value);
    // A single letter may be a house or a group, and a pictogram may be anything.
    return folded.isEmpty() ? isPlainAscii(value) || value.size() == 1
                            : folded == u"0" || (folded.size() > 1 && (blank.fits(folded) || no.fits(folded)));
}

bool meansAny(const QString& value) {
    static const Topic any("any-value");
    return any.fits(foldText(value));
}

QList<QStringList> valuesByPlayer(const Roster& roster, ColumnId column, const QStringList& known) {
    const qsizetype index = roster.indexOf(column).value();
    QStringList cells;
    for (const Player& player : roster.players)
        cells.append(player.cells[index]);
    const QHash<QString, QStringList> lists = splitCells(cells, known);
    QHash<QString, QStringList> read;
    QList<QStringList> values;
    for (const QString& cell : std::as_const(cells)) {
        auto entry = read.find(cell);
        if (entry == read.end()) {
            entry = read.insert(cell, lists.value(cell, {cell.simplified()}));
            entry->removeIf(isNoAnswer);
        }
        values.append(*entry);
    }
    return values;
}

QList<CategoryGroup> wholeCellGroups(const Roster& roster, ColumnId column) {
    const qsizetype index = roster.indexOf(column).value();
    QHash<QString, qsizetype> positions;
    QList<CategoryGroup> groups;
    for (const Player& player : roster.players) {
        const QString key = player.active ? categoryKey(player.cells[index]) : QString();
        if (key.isEmpty())
            continue;
        if (!positions.contains(key)) {
            positions.insert(key, groups.size());
            groups.append({player.cells[index].simplified()});
        }
        groups[positions.value(key)].players.append(player.id);
    }
    return groups;
}

QList<CategoryGroup> groupsToGather(const Roster& roster, const ColumnJob& job) {
    // An address has commas, and is still one household.
    QList<CategoryGroup> groups =
        job.job == Job::Same ? wholeCellGroups(roster, job.column) : categoryGroups(roster, job.column).values();
    // "No" is no household, but is a value that nobody should be alone with.
    groups.removeIf([&](const CategoryGroup& group) {
        return group.players.size() < 2 ||
               (isNoAnswer(group.value) && (job.job == Job::Same || categoryKey(group.value) != u"no"));
    });
    return groups;
}

} // namespace evensides
