#include "core/io/import/columns/team_column.h"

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
    static const Topic none("no-team");
    return meansBlank(cell) || none.fits(foldText(cell));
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

Lineup lineupFromColumn(const Roster& roster, qsizetype column) {
    QStringList names;
    QSet<QString> seen;
    for (const Player& player : roster.players) {
        const QString& cell = player.cells[column];
        if (!seen.contains(categoryKey(cell)) && !namesNoTeam(cell))
            names << cell.simplified();
        seen.insert(categoryKey(cell));
    }
    int highest = 0;
    for (const QString& name : std::as_const(names))
        highest = std::max(highest, teamNumber(name).value_or(0));
    // A team or two may have emptied, but numbers such as 101 and 205 are names.
    const bool positions = highest <= names.size() + 2;

    Lineup lineup;
    QHash<QString, TeamId> teams;
    QSet<int> taken;
    for (const QString& name : std::as_const(names)) {
        if (const auto number = teamNumber(name); number && positions) {
            teams.insert(categoryKey(name), TeamId{*number - 1});
            taken.insert(*number - 1);
        }
    }
    lineup.teams.resize(positions ? highest : 0);
    int next = 0;
    for (const QString& name : std::as_const(names)) {
        if (teams.contains(categoryKey(name)))
            continue;
        while (taken.contains(next))
            ++next;
        lineup.teams.resize(std::max<qsizetype>(lineup.teams.size(), next + 1));
        lineup.teams[next].name = name;
        teams.insert(categoryKey(name), TeamId{next++});
    }
    for (const Player& player : roster.players) {
        if (const auto team = teams.constFind(categoryKey(player.cells[column])); team != teams.constEnd())
            lineup.places.insert(player.id, *team);
    }
    return lineup;
}

} // namespace evensides
