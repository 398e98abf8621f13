#include "core/io/import/columns/team_column.h"

#include "core/io/import/columns/team_sections.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

QString withPlainDigits(QString text) {
    for (QChar& letter : text) {
        if (letter.isDigit())
            letter = QChar(u'0' + letter.digitValue());
    }
    return text;
}

/// From 1. An export may have been made in another language than today's.
std::optional<int> teamNumber(const QString& cell) {
    static const QRegularExpression numbered("^(?:" + anyPhraseOf("team-word") + R"( ?)?\d{1,6}$)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digits(R"(\d{1,6})");
    const QString plain = withPlainDigits(cell);
    const int number = digits.match(plain).captured().toInt();
    const bool standard = foldText(plain).contains(numbered) || cell == Lineup().teamName(TeamId{number - 1});
    return standard && number > 0 ? std::optional(number) : std::nullopt;
}

bool namesNoTeam(const QString& cell) {
    return meansBlank(cell) || labelsNoTeam(cell) || labelsBench(cell) || meansPlaying(cell) == false;
}

/// For each player; empty for one who has no team.
QStringList teamCells(const ImportPlan& plan, qsizetype column) {
    QStringList cells = plan.cellsOf(column);
    QHash<QString, QString> meant;
    for (QString& cell : cells) {
        if (!meant.contains(cell))
            meant.insert(cell, namesNoTeam(cell) ? QString() : cell.simplified());
        cell = meant.value(cell);
    }
    return cells;
}

struct WrittenTeam {
    QString name;
    std::optional<int> number;
    /// Positions in the roster.
    QList<qsizetype> players;
};

QList<WrittenTeam> writtenTeams(const QStringList& cells) {
    QList<WrittenTeam> teams;
    QHash<QString, qsizetype> known;
    for (qsizetype player = 0; player < cells.size(); ++player) {
        const QString& cell = cells[player];
        if (cell.isEmpty())
            continue;
        if (!known.contains(categoryKey(cell))) {
            // "3" and "Team 3" are one team.
            const auto number = teamNumber(cell);
            const QString key = number ? u'\n' + QString::number(*number) : categoryKey(cell);
            if (!known.contains(key)) {
                known.insert(key, teams.size());
                teams.append({cell, number, {}});
            }
            known.insert(categoryKey(cell), known.value(key));
        }
        teams[known.value(categoryKey(cell))].players << player;
    }
    return teams;
}

/// Each numbered team gets the position of its number, or the nearest that there is without an empty team.
QList<WrittenTeam> inTeamOrder(const QList<WrittenTeam>& teams) {
    QList<WrittenTeam> numbered;
    QList<WrittenTeam> named;
    for (const WrittenTeam& team : teams)
        (team.number ? numbered : named) << team;
    std::ranges::stable_sort(numbered, {}, &WrittenTeam::number);
    QList<WrittenTeam> ordered;
    while (ordered.size() < teams.size()) {
        const bool due = !numbered.isEmpty() && (named.isEmpty() || numbered.front().number <= ordered.size() + 1);
        ordered << (due ? numbered : named).takeFirst();
    }
    return ordered;
}

} // namespace

bool holdsTeams(const ColumnFacts& column) {
    const auto isNamedByNumber = [](const QString& cell) { return cell.front().isLetter() && teamNumber(cell); };
    if (!column.says(Cue::Team)) {
        // "Time" is Portuguese for a team, and in other languages the title is not known.
        const bool portuguese =
            column.title == u"time" && column.share([](const QString& cell) { return cell.front().isLetter(); }) == 1;
        if (!portuguese)
            return !column.says(Cue::Category) && column.share(isNamedByNumber) == 1;
    }
    if (column.filled.isEmpty() || column.share(isNamedByNumber) > 0)
        return column.says(Cue::Team) || !column.filled.isEmpty();
    return column.wholeNumbers && column.distinct > 1 &&
           (column.distinct < column.filled.size() || column.filled.size() <= 4);
}

Lineup lineupFromColumn(const ImportPlan& plan, const Roster& roster, qsizetype column, QStringList& warnings) {
    constexpr int highestTeamNumber = 99;
    Lineup lineup;
    for (const WrittenTeam& team :
         inTeamOrder(writtenTeams(partedBySection(plan, teamCells(plan, column), warnings)))) {
        const TeamId id{static_cast<int>(lineup.teams.size())};
        // A bare 4 is called as the fourth team would be, but 205 may be a room.
        const bool bare = team.number && *team.number <= highestTeamNumber && team.name.front().isDigit();
        const QString name = bare ? Lineup().teamName(TeamId{*team.number - 1}) : team.name;
        lineup.teams.append({team.number == id.value + 1 ? QString() : name});
        for (const qsizetype player : team.players)
            lineup.places.insert(roster.players[player].id, id);
    }
    const QStringList cells = plan.cellsOf(column);
    for (qsizetype player = 0; player < cells.size(); ++player) {
        if (!lineup.places.contains(roster.players[player].id) && labelsBench(cells[player]))
            lineup.benched.insert(roster.players[player].id);
    }
    return lineup;
}

} // namespace evensides
