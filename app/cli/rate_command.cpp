#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/results_input.h"
#include "app/cli/text_table.h"
#include "core/io/project/project_file.h"
#include "core/metrics/shown_figures.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QJsonArray>
#include <QLocale>

#include <algorithm>

namespace evensides::cli {
namespace {

struct RatedPlayer {
    QString name;
    double start = 0;
    bool typed = false;
    LearntRating learnt;

    double rating() const { return start + learnt.change; }
};

/// Those with a game, the strongest first.
QList<RatedPlayer> ratedPlayers(const Roster& roster, const Learning& learning) {
    QList<PlayerId> ids = learning.ratings.keys();
    std::ranges::sort(ids);
    QList<RatedPlayer> players;
    for (const PlayerId id : std::as_const(ids)) {
        const Player* player = roster.indexOf(id) ? &roster.player(id) : nullptr;
        players.append({player ? player->name : roster.season.formerPlayers.value(id), learning.starts.value(id),
                        player && player->ratings.count(Rating()) < player->ratings.size(),
                        learning.ratings.value(id)});
    }
    std::stable_sort(players.begin(), players.end(),
                     [](const RatedPlayer& a, const RatedPlayer& b) { return a.rating() > b.rating(); });
    return players;
}

QJsonObject ratingsJson(const Roster& roster, const Learning& learning, qsizetype firstGame,
                        const QStringList& warnings) {
    QJsonArray players;
    for (const RatedPlayer& player : ratedPlayers(roster, learning)) {
        players.append(QJsonObject{{"name", player.name},
                                   {"rating", player.rating()},
                                   {"typed", player.typed ? QJsonValue(player.start) : QJsonValue()},
                                   {"change", player.learnt.change},
                                   {"uncertainty", player.learnt.uncertainty},
                                   {"games", player.learnt.games}});
    }
    QJsonArray games;
    for (qsizetype index = firstGame; index < roster.season.games.size(); ++index) {
        const Game& game = roster.season.games[index];
        games.append(QJsonObject{{"date", game.date.isValid() ? game.date.toString(Qt::ISODate) : QJsonValue()},
                                 {"score_a", game.first.score.value_or(0)},
                                 {"score_b", game.second.score.value_or(0)},
                                 {"chance", learning.chances[index]}});
    }
    const TrackRecord& record = learning.record;
    return {{"players", players},
            {"games", games},
            {"decided", record.games},
            {"favourite_won", record.favouriteWon},
            {"log_loss", record.games > 0 ? record.logLoss : QJsonValue()},
            {"warnings", QJsonArray::fromStringList(warnings)}};
}

QString ratingsText(const Roster& roster, const Learning& learning) {
    const Scale& scale = learning.scale;
    QList<QStringList> rows{{Text::tr("Player"), Text::tr("Games"), Text::tr("Rating"), Text::tr("Give or take")}};
    if (!roster.skills.isEmpty())
        rows.front() << Text::tr("Typed") << Text::tr("Change");
    for (const RatedPlayer& player : ratedPlayers(roster, learning)) {
        rows.append({player.name, QLocale().toString(player.learnt.games), formatAverage(player.rating(), scale),
                     formatAverage(player.learnt.uncertainty, scale)});
        if (player.typed)
            rows.back() << formatAverage(player.start, scale)
                        << formatChange(player.start, player.learnt.change, scale);
    }
    return layOutTable(rows, QStringLiteral("lr")) + u'\n' + Text::tr("%Ln result(s).", nullptr, learning.results) +
           u' ' + describeRecord(learning.record) + u'\n';
}

} // namespace

ExitStatus runRate(const Arguments& arguments) {
    const bool isProject = isProjectFile(arguments.file);
    if (isProject && arguments.roster)
        throw InputError(
            Text::tr("%1 is a project, which has its own roster. Leave out --roster.").arg(arguments.file));
    if (!isProject && !arguments.roster && (arguments.reading != ReadingFlags() || !arguments.links.isEmpty()))
        throw InputError(Text::tr("The options for reading a file apply to the roster, so they need --roster."));
    Arguments ofRoster = arguments;
    ofRoster.file = arguments.roster.value_or(arguments.file);
    Input input = isProject || arguments.roster ? readInput(ofRoster) : Input();

    const Roster& roster = input.project.roster;
    const qsizetype firstGame = isProject ? 0 : roster.season.games.size();
    const Learning learning =
        takeInResults(input.project, isProject ? QStringList() : QStringList{arguments.file}, input.warnings);
    if (learning.results == 0)
        throw InputError(Text::tr("%1 has no results.").arg(arguments.file));
    printWarnings(input.warnings);
    const bool written = arguments.output.json ? print(ratingsJson(roster, learning, firstGame, input.warnings))
                                               : print(ratingsText(roster, learning));
    return written ? ExitStatus::Done : ExitStatus::NotWritten;
}

} // namespace evensides::cli
