#include "core/io/results/log_names.h"

#include "core/io/list_some.h"
#include "core/io/player_finder.h"
#include "core/io/results/results_file.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides::results {
namespace {

QStringList partsOf(const QString& text, const QRegularExpression& separator) {
    QStringList parts = text.split(separator);
    for (QString& part : parts)
        part = part.simplified();
    parts.removeAll(QString());
    return parts;
}

QString strangerKey(const QString& name) {
    const QString folded = foldText(name);
    return folded.isEmpty() ? name : folded;
}

/// One way in which the log writes someone.
struct Spelling {
    QString text;
    int firstRow = 0;
    NameMatch match;
    PlayerId player;
};

class Identifier {
public:
    Identifier(Roster& roster, QStringList& warnings) : m_roster(roster), m_finder(roster), m_warnings(warnings) {
        for (const auto& [player, name] : std::as_const(roster.season.formerPlayers).asKeyValueRange())
            m_strangers.insert(strangerKey(name), player);
    }

    QList<Game> identify(const QList<LoggedGame>& logged) {
        QList<Appearances> appearances;
        appearances.reserve(logged.size());
        for (const LoggedGame& game : logged)
            appearances << appearancesIn(game);
        for (const Appearances& game : std::as_const(appearances))
            doubtNamesakes(game);
        settleSpellings();
        QList<Game> games;
        games.reserve(logged.size());
        for (qsizetype index = 0; index < logged.size(); ++index)
            games << gameOf(logged[index], appearances[index]);
        return games;
    }

private:
    struct Appearance {
        qsizetype spelling = 0;
        int side = 0;
        int row = 0;
    };
    using Appearances = QList<Appearance>;

    /// A comma or an "and" may also be part of one name, as in "Lee, Sam".
    QStringList namesIn(const QString& cell, bool keepCommas) const {
        static const QRegularExpression firm(R"([;|\n])");
        static const QRegularExpression loose(R"([/&+、]|\s)" + anyPhraseOf("log-and") + R"(\s)");
        static const QRegularExpression comma(R"([,，،])");
        static const QRegularExpression space(R"(\s)");
        if (cell.contains(firm))
            return partsOf(cell, firm);
        const auto allKnown = [&](const QStringList& parts) {
            return std::ranges::all_of(parts, [&](const QString& part) { return m_finder.knows(part); });
        };
        const auto divide = [&](const QString& text, const QRegularExpression& separator) {
            const QStringList parts = partsOf(text, separator);
            return parts.size() > 1 && m_finder.knows(text) && !allKnown(parts) ? QStringList{text} : parts;
        };
        QStringList names;
        for (const QString& part : divide(cell, loose))
            names += keepCommas ? QStringList{part} : divide(part, comma);
        if (names.size() == 1 && !m_finder.knows(cell) && allKnown(partsOf(cell, space)))
            return partsOf(cell, space);
        return names;
    }

    Appearances appearancesIn(const LoggedGame& game) {
        Appearances appearances;
        for (const int side : {0, 1}) {
            const QList<NameCell>& cells = game.sides[side].names;
            const qsizetype before = appearances.size();
            // Where a side has a cell for each player, "Lee, Sam" is one of them.
            const bool keepCommas = cells.size() > 1;
            for (const NameCell& cell : cells) {
                const bool seen = m_positions.contains(cell.text);
                for (const QString& name : seen ? QStringList{cell.text} : namesIn(cell.text, keepCommas))
                    appearances.append({spellingOf(name, cell.row), side, cell.row});
            }
            if (appearances.size() == before)
                refuseRow(game.row, Text::tr("The players are missing."));
        }
        m_appearances += appearances.size();
        if (m_appearances > limits::resultRows || m_spellings.size() > limits::players) {
            throw InputError(Text::tr("It has more than %L1 players, or %L2 names in all.")
                                 .arg(limits::players)
                                 .arg(limits::resultRows));
        }
        return appearances;
    }

    qsizetype spellingOf(const QString& name, int row) {
        if (const auto known = m_positions.constFind(name); known != m_positions.constEnd())
            return *known;
        NameMatch match = m_finder.find(name);
        // Someone who has left is not taken for a player with a name like theirs.
        if (match.approximate && m_strangers.contains(strangerKey(name)))
            match = {};
        m_spellings.append({name, row, match});
        return *m_positions.insert(name, m_spellings.size() - 1);
    }

    /// Two spellings in one game are two people, however alike they are.
    void doubtNamesakes(const Appearances& game) {
        QHash<PlayerId, qsizetype> spellings;
        for (const Appearance& appearance : game) {
            const auto player = m_spellings[appearance.spelling].match.player;
            if (!player)
                continue;
            const qsizetype other = spellings.value(*player, appearance.spelling);
            spellings.insert(*player, appearance.spelling);
            for (const qsizetype each : {other, appearance.spelling}) {
                if (other != appearance.spelling && m_spellings[each].match.approximate)
                    m_spellings[each].match = {};
            }
        }
    }

    PlayerId stranger(const QString& name) {
        const QString key = strangerKey(name);
        if (!m_strangers.contains(key)) {
            m_strangers.insert(key, m_roster.newId<PlayerId>());
            m_roster.season.formerPlayers.insert(m_strangers.value(key), name);
        }
        return m_strangers.value(key);
    }

    void settleSpellings() {
        QStringList guessed;
        QStringList doubtful;
        QStringList unknown;
        for (Spelling& spelling : m_spellings) {
            const NameMatch& match = spelling.match;
            spelling.player = match.player ? *match.player : stranger(spelling.text);
            if (match.approximate) {
                guessed << Text::tr("“%1” as %2").arg(spelling.text, m_roster.player(spelling.player).name);
            } else if (!match.player) {
                const bool couldBe = std::ranges::any_of(match.candidates, [&](PlayerId candidate) {
                    return couldBeCalled(m_roster.player(candidate).name, spelling.text);
                });
                (couldBe ? doubtful : unknown)
                    << Text::tr("%1 (row %2)").arg(spelling.text, QString::number(spelling.firstRow));
            }
        }
        if (m_roster.players.isEmpty())
            return;
        if (unknown.size() == m_spellings.size())
            throw InputError(Text::tr("None of its names is in the roster: %1").arg(listSome(unknown, 3)));
        if (!guessed.isEmpty())
            m_warnings << Text::tr("In the results, these names were read as players: %1").arg(listSome(guessed, 20));
        if (!doubtful.isEmpty()) {
            m_warnings << Text::tr("It is not clear who these are, so they count as guests. Write their names as the "
                                   "roster does: %1")
                              .arg(listSome(doubtful, 20));
        }
        if (!unknown.isEmpty())
            m_warnings << Text::tr("These are not in the roster, and count as guests: %1").arg(listSome(unknown));
    }

    Game gameOf(const LoggedGame& logged, const Appearances& appearances) const {
        const auto& [first, second] = logged.sides;
        Game game{logged.date, {first.label, {}, first.score}, {second.label, {}, second.score}};
        QSet<PlayerId> seen;
        for (const Appearance& appearance : appearances) {
            const Spelling& spelling = m_spellings[appearance.spelling];
            if (seen.contains(spelling.player)) {
                refuseRow(appearance.row, Text::tr("“%1” is in this game twice. Give each player a name of their own.")
                                              .arg(listSome({spelling.text})));
            }
            seen.insert(spelling.player);
            (appearance.side == 0 ? game.first : game.second).players.append(spelling.player);
        }
        return game;
    }

    Roster& m_roster;
    PlayerFinder m_finder;
    QStringList& m_warnings;
    QList<Spelling> m_spellings;
    QHash<QString, qsizetype> m_positions;
    QHash<QString, PlayerId> m_strangers;
    qsizetype m_appearances = 0;
};

} // namespace

QList<Game> identifyPlayers(const QList<LoggedGame>& logged, Roster& roster, QStringList& warnings) {
    return Identifier(roster, warnings).identify(logged);
}

} // namespace evensides::results
