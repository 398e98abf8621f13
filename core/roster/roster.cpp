#include "core/roster/roster.h"

#include "core/support/spellings.h"
#include "core/support/split_cells.h"

#include <algorithm>

namespace evensides {
namespace {

template <class Item, class ItemId>
std::optional<qsizetype> positionIn(const QList<Item>& items, ItemId id) {
    const auto found = std::ranges::find(items, id, &Item::id);
    return found == items.end() ? std::nullopt : std::optional(found - items.begin());
}

} // namespace

std::optional<qsizetype> Roster::indexOf(PlayerId id) const {
    const auto found = std::ranges::lower_bound(players, id, {}, &Player::id);
    return found == players.end() || found->id != id ? std::nullopt : std::optional(found - players.begin());
}

std::optional<qsizetype> Roster::indexOf(ColumnId id) const {
    return positionIn(columns, id);
}

std::optional<qsizetype> Roster::indexOf(SkillId id) const {
    return positionIn(skills, id);
}

int Roster::activeCount() const {
    return static_cast<int>(std::ranges::count(players, true, &Player::active));
}

QString categoryKey(const QString& cell) {
    return cell.simplified().toCaseFolded();
}

QMap<QString, CategoryGroup> categoryGroups(const Roster& roster, ColumnId column) {
    const qsizetype index = roster.indexOf(column).value();
    QStringList cells;
    for (const Player& player : roster.players)
        cells.append(player.cells[index]);
    const QHash<QString, QStringList> lists = splitCells(cells);
    QMap<QString, CategoryGroup> groups;
    for (const Player& player : roster.players) {
        if (!player.active)
            continue;
        for (const QString& value : lists.value(player.cells[index], {player.cells[index]})) {
            const QString key = categoryKey(value);
            if (key.isEmpty())
                continue;
            CategoryGroup& group = groups[key];
            if (group.players.isEmpty())
                group.value = value.simplified();
            if (!group.players.endsWith(player.id))
                group.players.append(player.id);
        }
    }
    QStringList keys = groups.keys();
    std::ranges::stable_sort(keys, {}, [&](const QString& key) { return groups.constFind(key)->players.front(); });
    const QHash<QString, QString> spellings = otherSpellings(keys);
    for (const auto& [other, first] : spellings.asKeyValueRange()) {
        const CategoryGroup merged = groups.take(other);
        QList<PlayerId>& players = groups[first].players;
        players += merged.players;
        std::ranges::sort(players);
        players.resize(std::unique(players.begin(), players.end()) - players.begin());
    }
    return groups;
}

CategoryGroup categoryGroup(const Roster& roster, ColumnId column, const QString& value) {
    const QMap<QString, CategoryGroup> groups = categoryGroups(roster, column);
    const QString key = categoryKey(value);
    if (groups.contains(key))
        return groups.value(key);
    // Another spelling of a value, or a whole cell that has several.
    const qsizetype index = roster.indexOf(column).value();
    CategoryGroup asWritten{value};
    for (const Player& player : roster.players) {
        if (player.active && !key.isEmpty() && categoryKey(player.cells[index]) == key)
            asWritten.players.append(player.id);
    }
    if (asWritten.players.isEmpty())
        return groups.value(otherSpellings(groups.keys() << key).value(key));
    QList<CategoryGroup> theirs = groups.values();
    theirs.removeIf([&](const CategoryGroup& group) { return !group.players.contains(asWritten.players.front()); });
    return theirs.size() == 1 ? theirs.front() : asWritten;
}

} // namespace evensides
