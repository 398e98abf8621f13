#include "core/io/import/names/link_columns.h"

#include "core/io/import/names/shared_labels.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"

namespace evensides {
namespace {

QHash<QString, QList<Mention>> circlesIn(const Roster& roster, qsizetype column) {
    if (!asksForSharedLabel(roster.columns[column].title))
        return {};
    QStringList cells;
    for (const Player& player : roster.players)
        cells << player.cells[column];
    const auto labels = rowsBySharedLabel(cells);
    QHash<QString, QList<Mention>> circles;
    for (const auto [label, rows] : labels.asKeyValueRange()) {
        for (const qsizetype row : rows)
            circles[label].append({roster.players[row].name, {.player = roster.players[row].id}});
    }
    return circles;
}

} // namespace

std::optional<LinkKind> linkKindOf(ColumnRole role) {
    if (role == ColumnRole::Requests)
        return LinkKind::Request;
    return role == ColumnRole::Avoid ? std::optional(LinkKind::Friction) : std::nullopt;
}

QList<Mention> LinkColumn::mentionsOf(const Player& player, const NameIndex& index) const {
    const QString text = textOf(player);
    // A label that nobody else gave is for review, even if it is someone's id.
    const bool numbered = !circles.isEmpty() && text.toInt() != 0;
    QList<Mention> mentions;
    if (numbered)
        mentions.append({text, {}});
    else
        mentions = readMentions(text, index, player.id, kind);
    if (const auto circle = circles.constFind(circles.isEmpty() ? text : categoryKey(text));
        circle != circles.constEnd()) {
        mentions.removeIf([](const Mention& mention) { return !mention.match.player; });
        return mentions + *circle;
    }
    mentions.removeIf([&](const Mention& mention) {
        return isRemarks && !mention.match.player && mention.match.candidates.isEmpty();
    });
    return mentions;
}

QString LinkColumn::textOf(const Player& player) const {
    return hasSurnameNext ? (player.cells[position] + u' ' + player.cells[position + 1]).trimmed()
                          : player.cells[position];
}

void LinkColumn::setText(Player& player, const QString& text) const {
    if (text == textOf(player))
        return;
    player.cells[position] = text;
    if (hasSurnameNext)
        player.cells[position + 1].clear();
}

QList<LinkColumn> linkColumns(const Roster& roster) {
    const auto asksOnlyFor = [&](qsizetype column, Cue half, Cue otherHalf) {
        const QString asked = foldTitle(roster.columns[column].title);
        return hasCue(asked, half) && !hasCue(asked, otherHalf);
    };
    QList<LinkColumn> columns;
    for (qsizetype at = 0; at < roster.columns.size(); ++at) {
        const ColumnRole role = roster.columns[at].role;
        const auto kind = linkKindOf(role);
        if (!kind)
            continue;
        const bool halves = roster.columns.value(at + 1).role == role &&
                            asksOnlyFor(at, Cue::FirstName, Cue::LastName) &&
                            asksOnlyFor(at + 1, Cue::LastName, Cue::FirstName);
        const QString title = foldTitle(roster.columns[at].title);
        const bool remarks = hasCue(title, Cue::Notes) && !hasCue(title, Cue::Requests) && !hasCue(title, Cue::Avoid);
        columns.append({*kind, at, halves, remarks, circlesIn(roster, at)});
        at += halves ? 1 : 0;
    }
    return columns;
}

} // namespace evensides
