#include "core/io/import/update/player_matching.h"

#include "core/io/import/names/name_index.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"

#include <algorithm>
#include <functional>
#include <tuple>

namespace evensides {
namespace {

QString personKey(const QString& name) {
    QStringList words = foldText(name).split(u' ');
    words.sort();
    return words.front().isEmpty() ? name : words.join(u' ');
}

class PlayerMatcher {
public:
    PlayerMatcher(const Roster& roster, const Roster& other)
        : m_roster(roster), m_other(other), m_matches(other.players.size()), m_taken(roster.players.size()) {
        const auto columns = matchColumns(roster, other);
        for (qsizetype theirs = 0; theirs < columns.size(); ++theirs) {
            const ColumnRole role = other.columns[theirs].role;

            if (const auto ours = columns[theirs]; ours && !isNameRole(role) && role != ColumnRole::Team)
                m_columns.append({*ours, theirs, hasCue(foldTitle(other.columns[theirs].title), Cue::Identifier)});
        }
    }

    QList<std::optional<qsizetype>> match() {
        const auto theirName = [](const Player& player) { return personKey(player.name); };
        matchGroups([&](const Player& player) { return personKey(nameInFile(m_roster, player)); }, theirName, false);
        matchGroups(theirName, theirName, false);
        for (const SharedColumn& column : std::as_const(m_columns)) {
            if (column.identifies) {
                matchGroups([&](const Player& player) { return categoryKey(player.cells[column.ours]); },
                            [&](const Player& player) { return categoryKey(player.cells[column.theirs]); }, true);
            }
        }
        matchCorrectedNames();
        return m_matches;
    }

private:
    struct SharedColumn {
        qsizetype ours = 0;
        qsizetype theirs = 0;
        bool identifies = false;
    };
    using Key = std::function<QString(const Player&)>;

    /// From 0 to 1, over the cells that both have filled in; ids count most.
    double agreement(qsizetype ours, qsizetype theirs) const {
        const Player& player = m_roster.players[ours];
        double same = 0;
        double all = 0;
        for (const SharedColumn& column : m_columns) {
            const QString& cell = m_other.players[theirs].cells[column.theirs];
            if (cell.isEmpty() || player.cells[column.ours].isEmpty())
                continue;
            const double weight = column.identifies ? 5 : 1;
            all += weight;
            same += cell == player.cells[column.ours] || cell == player.fileCells.value(column.ours) ? weight : 0;
        }
        return all > 0 ? same / all : 1;
    }

    /// Brothers and sisters share an address, and row numbers pass to whoever is next: the given name must stay, or
    /// else the surname and everything else.
    bool mayBeRenamed(qsizetype ours, qsizetype theirs) const {
        const QStringList before = foldText(m_roster.players[ours].name).split(u' ');
        const QStringList after = foldText(m_other.players[theirs].name).split(u' ');
        const double agreed = agreement(ours, theirs);
        return (before.front() == after.front() && agreed > 0.75) ||
               (before.back() == after.back() && before.front().left(1) == after.front().left(1) && agreed == 1);
    }

    void pair(qsizetype ours, qsizetype theirs) {
        if (!m_taken[ours] && !m_matches[theirs]) {
            m_taken[ours] = true;
            m_matches[theirs] = ours;
        }
    }

    void matchGroups(const Key& ourKey, const Key& theirKey, bool renamed) {
        QHash<QString, std::pair<QList<qsizetype>, QList<qsizetype>>> groups;
        for (qsizetype at = 0; at < m_taken.size(); ++at) {
            if (!m_taken[at])
                groups[ourKey(m_roster.players[at])].first << at;
        }
        for (qsizetype at = 0; at < m_matches.size(); ++at) {
            if (!m_matches[at])
                groups[theirKey(m_other.players[at])].second << at;
        }
        groups.remove(QString());
        for (const auto& [ours, theirs] : std::as_const(groups))
            matchGroup(ours, theirs, renamed);
    }

    /// The most alike first, and equals in file order. In a huge group, only those who are near in that order.
    void matchGroup(const QList<qsizetype>& ours, const QList<qsizetype>& theirs, bool renamed) {
        constexpr qsizetype reach = 20;
        QList<std::tuple<double, qsizetype, qsizetype>> pairs;
        for (qsizetype a = 0; a < ours.size(); ++a) {
            for (qsizetype b = std::max<qsizetype>(0, a - reach); b < std::min(theirs.size(), a + reach); ++b) {
                if (!renamed || mayBeRenamed(ours[a], theirs[b]))
                    pairs.append({-agreement(ours[a], theirs[b]), ours[a], theirs[b]});
            }
        }
        std::ranges::sort(pairs);
        for (const auto& best : std::as_const(pairs))
            pair(std::get<1>(best), std::get<2>(best));
    }

    void matchCorrectedNames() {
        if (!m_taken.contains(false) || !m_matches.contains(std::nullopt))
            return;
        const NameIndex index(m_roster);
        for (qsizetype theirs = 0; theirs < m_matches.size(); ++theirs) {
            const auto player = m_matches[theirs] ? std::nullopt : index.match(m_other.players[theirs].name).player;
            if (const auto ours = player ? m_roster.indexOf(*player) : std::nullopt;
                ours && agreement(*ours, theirs) >= 0.5)
                pair(*ours, theirs);
        }
    }

    const Roster& m_roster;
    const Roster& m_other;
    QList<SharedColumn> m_columns;
    QList<std::optional<qsizetype>> m_matches;
    QList<bool> m_taken;
};

} // namespace

QList<std::optional<qsizetype>> matchColumns(const Roster& roster, const Roster& other) {
    QHash<QString, qsizetype> positions;
    for (qsizetype column = roster.columns.size() - 1; column >= 0; --column)
        positions.insert(categoryKey(roster.columns[column].title), column);
    QList<std::optional<qsizetype>> matches;
    for (const Column& column : other.columns) {
        const QString key = categoryKey(column.title);
        matches << (positions.contains(key) ? std::optional(positions.take(key)) : std::nullopt);
    }
    return matches;
}

QList<std::optional<qsizetype>> matchPlayers(const Roster& roster, const Roster& other) {
    return PlayerMatcher(roster, other).match();
}

} // namespace evensides
