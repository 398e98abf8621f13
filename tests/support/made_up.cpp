#include "tests/support/made_up.h"

#include "core/roster/edits.h"
#include "core/support/random.h"

#include <algorithm>

namespace evensides::test {
namespace {

/// Distinct for every index below 40 * 20^3.
QString inventedName(int index) {
    static const QStringList first =
        QStringLiteral("Ada Basil Cora Dev Edda Femi Greta Hugo Ilse Jonas Kira Luca Maren "
                       "Nico Odile Pavel Quinn Rosa Sven Tess Umar Vera Wim Xenia Yann Zoë "
                       "Alba Boris Chloé Dario Esme Finn Gil Hedy Ivo Juno Kai Lena Milo Nora")
            .split(u' ');
    static const QStringList parts =
        QStringLiteral("ash bel cor dun el fen gar hol ing kel lor mar nor os pen rud sol tam ver wick").split(u' ');
    // Multiplying by a number coprime to 8,000 scatters neighbours without repeating a surname for one first name.
    const int code = (index / 40 * 2731 + index % 40 * 977) % 8000;
    QString last = parts[code % 20] + parts[code / 20 % 20] + parts[code / 400];
    last[0] = last[0].toUpper();
    return first[index % 40] + u' ' + last;
}

void addRequests(Roster& roster, double perPlayer, Random& random) {
    const int count = static_cast<int>(roster.players.size());
    QList<PlayerId> order;
    for (const Player& player : std::as_const(roster.players))
        order.append(player.id);
    random.shuffle(order);
    const int circleSize = std::max(4, static_cast<int>(2 * perPlayer) + 1);
    QSet<std::pair<int, int>> asked;
    const auto wanted = static_cast<qsizetype>(std::min(perPlayer, (count - 1) / 2.0) * count);
    while (roster.links.size() < wanted) {
        const int from = random.below(count);
        const int to =
            random.chance(0.92) ? from / circleSize * circleSize + random.below(circleSize) : random.below(count);
        if (to == from || to >= count || asked.contains({from, to}))
            continue;
        asked.insert({from, to});
        roster.links.append({order[from], order[to]});
    }
}

} // namespace

Project madeUpLeague(const LeagueShape& shape) {
    Project project;
    project.settings.sizing = TeamCount{shape.teams};
    Roster& roster = project.roster;
    addColumn(roster, "Name", ColumnRole::Name);
    const ColumnId gender = addColumn(roster, "Gender", ColumnRole::Category);
    const ColumnId position = addColumn(roster, "Position", ColumnRole::Category);
    const QStringList skillNames{"Attack", "Defense", "Speed", "Stamina", "Teamwork", "Passing"};
    for (int k = 0; k < shape.skills; ++k) {
        addSkill(roster, skillNames.value(k, QStringLiteral("Skill %1").arg(k + 1)),
                 shape.wholeRatings ? Scale{1, 5} : Scale{0, 100});
    }
    const QStringList positions{"Keeper", "Back", "Back", "Back", "Middle", "Middle", "Middle", "Front", "Front"};
    Random random(shape.seed);
    for (int i = 0; i < shape.players; ++i) {
        const PlayerId id = addPlayer(roster, inventedName(i));
        setCell(roster, id, gender, random.chance(0.4) ? "F" : "M");
        setCell(roster, id, position, random.pick(positions));
        const double talent = random.normal();
        for (const Skill& skill : std::as_const(roster.skills)) {
            const double level = 0.7 * talent + 0.7 * random.normal();
            setRating(roster, id, skill.id,
                      shape.wholeRatings ? std::clamp(std::round(3.1 + 0.95 * level), 1.0, 5.0)
                                         : std::clamp(std::round(5500 + 1500 * level) / 100, 0.0, 100.0));
        }
    }
    addRequests(roster, shape.requests, random);
    return project;
}

Project projectWithRatings(const QList<QList<Rating>>& rows, int teams) {
    Project project;
    project.settings.sizing = TeamCount{teams};
    Roster& roster = project.roster;
    addColumn(roster, "Name", ColumnRole::Name);
    for (qsizetype k = 0; k < rows.value(0).size(); ++k)
        addSkill(roster, QStringLiteral("Skill %1").arg(k + 1), {0, 100});
    for (const QList<Rating>& row : rows) {
        const PlayerId id = addPlayer(roster, QStringLiteral("P%1").arg(roster.players.size() + 1));
        for (qsizetype k = 0; k < row.size(); ++k)
            setRating(roster, id, roster.skills.at(k).id, row[k]);
    }
    return project;
}

Lineup dealtLineup(const Roster& roster, int teams) {
    Lineup lineup{.teams = QList<Team>(teams)};
    for (const Player& player : roster.players) {
        if (player.active)
            lineup.places.insert(player.id, TeamId{static_cast<int>(lineup.places.size() % teams)});
    }
    return lineup;
}

ColumnId columnTitled(const Roster& roster, const QString& title) {
    const auto found = std::ranges::find(roster.columns, title, &Column::title);
    if (found == roster.columns.end())
        throw std::invalid_argument("no column " + title.toStdString());
    return found->id;
}

} // namespace evensides::test
