#include "core/io/player_finder.h"

#include "core/io/import/names/word_likeness.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/roster/edits.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

std::optional<qsizetype> nicknameColumn(const Roster& roster) {
    for (qsizetype column = 0; column < roster.columns.size(); ++column) {
        const QString title = foldTitle(roster.columns[column].title);
        if (roster.columns[column].role == ColumnRole::Other && !hasCue(title, Cue::SomeoneElse) &&
            (hasCue(title, Cue::Nickname) || roster.columns[column].title == Text::tr("Nickname")))
            return column;
    }
    return {};
}

/// Each word of the text is a word of the name of its own, as judged by `fits`, or after the first an initial.
template <class Fits>
bool isPartOfName(const QString& text, const QString& name, Fits fits) {
    QStringList left = foldText(name).split(u' ');
    const QStringList words = foldText(text).split(u' ');
    for (const QString& word : words) {
        const bool initial = &word != &words.front() && word.size() <= 2 && !hasDigit(word);
        const auto found = std::ranges::find_if(std::as_const(left), [&](const QString& known) {
            return fits(word, known) || (initial && known.startsWith(word));
        });
        if (found == left.cend())
            return false;
        left.erase(found);
    }
    return true;
}

bool isSpeltInName(const QString& text, const QString& name) {
    return isPartOfName(text, name, std::equal_to());
}

bool isShortForName(const QString& text, const QString& name) {
    return isPartOfName(text, name, [](const QString& word, const QString& known) {
        const Likeness alike = likeness(word, known);
        return alike >= Likeness::Nickname || alike == Likeness::Shortened;
    });
}

/// "Sam's friend" and "Guest of Sam Lee" are named after Sam Lee, and are not called Sam.
bool isNamedAfter(const QString& name, const QString& other) {
    return name != other && (isPossessive(name) || foldText(name).endsWith(u' ' + foldText(other)));
}

} // namespace

bool isPossessive(const QString& name) {
    return name.contains(u"'s ") || name.contains(u"’s ");
}

PlayerFinder::PlayerFinder(const Roster& roster) : m_roster(roster), m_index(roster) {
    const auto column = nicknameColumn(roster);
    if (!column)
        return;
    for (const Player& player : roster.players) {
        for (const QString& nickname : player.cells[*column].split(u';')) {
            if (const QString key = foldText(nickname); !key.isEmpty() && !m_byNickname[key].contains(player.id))
                m_byNickname[key].append(player.id);
        }
    }
}

QList<PlayerId> PlayerFinder::named(const QString& text) const {
    const QList<PlayerId> players = m_index.exact(text);
    return players.isEmpty() && !m_byNickname.isEmpty() ? m_byNickname.value(foldText(text)) : players;
}

NameMatch PlayerFinder::find(const QString& text) const {
    if (const QList<PlayerId> players = named(text); !players.isEmpty())
        return players.size() == 1 ? NameMatch{.player = players.front()} : NameMatch{.candidates = players};
    NameMatch match = m_index.match(text);
    QList<PlayerId> meant = match.candidates;
    meant.removeIf([&](PlayerId player) { return !isShortForName(text, m_roster.player(player).name); });
    const QList<PlayerId> alike = meant;
    meant.removeIf([&](PlayerId player) {
        return std::ranges::any_of(alike, [&](PlayerId other) {
            return isNamedAfter(m_roster.player(player).name, m_roster.player(other).name);
        });
    });
    if (meant.size() == 1 && isSpeltInName(text, m_roster.player(meant.front()).name) && !hasDigit(text))
        return {.player = meant.front(), .approximate = true};
    if (!meant.isEmpty())
        match.candidates = meant;
    return match;
}

bool couldBeNickname(const Roster& roster, PlayerId player, const QString& text) {
    const auto isTaken = [&](const Player& other) { return other.id != player && isSpeltInName(text, other.name); };
    return !text.contains(u';') && std::ranges::none_of(roster.players, isTaken) && !PlayerFinder(roster).knows(text);
}

void rememberNickname(Roster& roster, PlayerId player, const QString& text) {
    const auto existing = nicknameColumn(roster);
    const ColumnId column =
        existing ? roster.columns.at(*existing).id : addColumn(roster, Text::tr("Nickname"), ColumnRole::Other);
    const QString known = roster.player(player).cells[roster.indexOf(column).value()];
    setCell(roster, player, column, known.isEmpty() ? text : known + QStringLiteral("; ") + text);
}

} // namespace evensides
