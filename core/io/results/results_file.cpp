#include "core/io/results/results_file.h"

#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/io/results/log_dates.h"
#include "core/io/results/log_names.h"
#include "core/io/table/table_source.h"
#include "core/support/fingerprint.h"
#include "core/support/text.h"

#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

using results::Log;

QStringList cleanedCells(QStringList cells) {
    for (QString& cell : cells)
        cell = cleanCell(cell);
    return cells;
}

std::optional<Log> logIn(SourceTable table) {
    constexpr qsizetype rowsAboveTitles = 10;
    for (qsizetype top = 0; top < std::min(table.rows.size(), rowsAboveTitles); ++top) {
        const auto columns = results::findLogColumns(cleanedCells(table.rows.at(top).cells));
        if (!columns)
            continue;
        table.rows.remove(0, top + 1);
        for (SourceRow& row : table.rows)
            row.cells = cleanedCells(std::move(row.cells));
        // Logs that were pasted together repeat their titles.
        table.rows.removeIf(
            [&](const SourceRow& row) { return row.cells == columns->titles || row.filledCells() == 0; });
        return Log{.columns = *columns, .rows = table.rows, .decimalMark = guessDecimalMark(table).mark};
    }
    return {};
}

Log findLog(const TableSource& source, QStringList& warnings) {
    QStringList sheets = sheetNames(source).mid(0, limits::sheetsCompared);
    // Counting lines takes a moment, and parsing a million of them seconds.
    if (sheets.isEmpty() && source.bytes.count('\n') > limits::resultRows)
        throw InputError(Text::tr("It has more than %L1 rows. Leave out the oldest games.").arg(limits::resultRows));
    if (sheets.isEmpty())
        sheets << QString();
    for (const QString& sheet : std::as_const(sheets)) {
        SourceTable table = readTable(source, {.sheet = sheet, .rowLimit = limits::resultRows});
        const QStringList ofTable = table.warnings;
        if (auto log = logIn(std::move(table))) {
            warnings += ofTable;
            if (sheets.size() > 1)
                warnings << Text::tr("The results were read from the sheet “%1” only.").arg(sheet);
            return std::move(*log);
        }
    }
    throw InputError(Text::tr("Its column titles are not those of results. Use “Date, Team A, Team B, Score A, Score "
                              "B” with a row for each game, or “Game, Date, Side, Player, Score” with a row for each "
                              "player in each game."));
}

void checkGameCount(qsizetype games) {
    if (games > limits::games)
        throw InputError(Text::tr("A season can have at most %L1 games. Leave out the oldest.").arg(limits::games));
}

QList<results::LoggedGame> loggedGames(const TableSource& source, QStringList& warnings) {
    Log log = findLog(source, warnings);
    if (!log.columns.player)
        checkGameCount(log.rows.size());
    log.dates = results::readLogDates(log, warnings);
    QList<int> unplayed;
    QList<results::LoggedGame> games =
        log.columns.player ? results::gamesFromPlayerRows(log, unplayed) : results::gamesFromGameRows(log, unplayed);
    checkGameCount(games.size());
    if (games.isEmpty())
        throw InputError(Text::tr("It has no game with a result."));
    if (const QStringList unused = log.columns.unusedTitles(); !unused.isEmpty())
        warnings << Text::tr("These columns of the results were not used: %1").arg(listSome(unused));
    QStringList rows;
    for (const int row : std::as_const(unplayed))
        rows << QString::number(row);
    if (!rows.isEmpty())
        warnings << Text::tr("These rows have no result, and were passed over: %1").arg(listSome(rows));
    return games;
}

/// The same in any order of the sides and their players.
std::uint64_t gameKey(QDate date, const Side& first, const Side& second) {
    const auto keyOf = [&](const Side& side) {
        QList<PlayerId> players = side.players;
        std::ranges::sort(players);
        Fingerprint hash;
        hash.add(date.toJulianDay()).add(side.score.has_value()).add(side.score.value_or(0));
        for (const PlayerId player : std::as_const(players))
            hash.add(player.value);
        return hash.value();
    };
    return keyOf(first) + keyOf(second);
}

/// Counted, because the same sides may well play to the same score twice in an evening.
qsizetype removeKnownGames(QList<Game>& games, const Season& season) {
    QHash<std::uint64_t, int> known;
    for (const Game& game : season.games)
        ++known[gameKey(game.date, game.first, game.second)];
    for (const Round& round : season.rounds) {
        if (round.sides.size() == 2)
            ++known[gameKey(round.date, round.sides[0], round.sides[1])];
    }
    QList<Game> fresh;
    for (const Game& game : std::as_const(games)) {
        if (--known[gameKey(game.date, game.first, game.second)] < 0)
            fresh << game;
    }
    games.swap(fresh);
    return fresh.size() - games.size();
}

} // namespace

ResultsImport importResults(Roster& roster, const QString& path) {
    const TableSource source = loadSource(path);
    return namingSource(source, [&] {
        ResultsImport import;
        Roster changed = roster;
        QList<Game> games = results::identifyPlayers(loggedGames(source, import.warnings), changed, import.warnings);
        if (const qsizetype known = removeKnownGames(games, changed.season); known > 0)
            import.warnings << Text::tr("%Ln game(s) were there already, and count once.", nullptr,
                                        static_cast<int>(known));
        checkGameCount(changed.season.games.size() + games.size());
        changed.season.games += games;
        import.added = static_cast<int>(games.size());
        roster = std::move(changed);
        return import;
    });
}

void removeImportedGames(Roster& roster) {
    Season& season = roster.season;
    season.games.clear();
    QSet<PlayerId> inRounds;
    for (const Round& round : std::as_const(season.rounds)) {
        inRounds.unite({round.bench.begin(), round.bench.end()});
        for (const Side& side : round.sides)
            inRounds.unite({side.players.begin(), side.players.end()});
    }
    season.formerPlayers.removeIf([&](const auto& entry) { return !inRounds.contains(entry.key()); });
}

} // namespace evensides
