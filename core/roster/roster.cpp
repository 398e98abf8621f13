#include "core/roster/roster.h"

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
    QMap<QString, CategoryGroup> groups;
    for (const Player& player : roster.players) {
        const QString key = categoryKey(player.cells[index]);
        if (!player.active || key.isEmpty())
            continue;
        CategoryGroup& group = groups[key];
        if (group.players.isEmpty())
            group.value = player.cells[index].simplified();
        group.players.append(player.id);
    }
    return groups;
}

CategoryGroup categoryGroup(const Roster& roster, ColumnId column, const QString& value) {
    return categoryGroups(roster, column).value(categoryKey(value));
}

} // namespace evensides
