#include "core/advice/division_teams.h"
#include "core/jobs/job_kinds.h"
#include "core/season/bench.h"
#include "core/support/collation.h"
#include "core/support/text.h"
#include "ui/charts/team_charts.h"
#include "ui/report/sections.h"
#include "ui/report/table_blocks.h"

#include <algorithm>

namespace evensides {
namespace {

/// Strongest first, or by name where nobody is rated. An asterisk marks a figure that rests on an estimate.
Table playersTable(const TeamsInView& teams, QList<PlayerId> members, bool withSkills) {
    const Roster& roster = teams.project.roster;
    const Profile& profile = teams.profile;
    const std::optional<ColumnId> category = likeliestCategory(teams.project);
    const QStringList skillNames = shortSkillNames(roster.skills);
    const qsizetype skills = withSkills ? roster.skills.size() : 0;
    Table table{{{Text::tr("Name")}}};
    const ColumnJob* lineUp = findJob(teams.project.settings, Job::Positions);
    if (lineUp)
        table.columns.append({roster.column(lineUp->column).title});
    const bool showsCategory = category && !(lineUp && lineUp->column == category);
    if (showsCategory)
        table.columns.append({roster.column(*category).title});
    const bool showsWishes = hasWishes(teams.ours);
    if (showsWishes)
        table.columns.append({Text::tr("Wish"), true});
    for (qsizetype skill = 0; skill < skills; ++skill)
        table.columns.append({skillNames[skill], true});
    if (teams.hasRatings())
        table.columns.append({withSkills ? Text::tr("Overall") : Text::tr("Strength"), true});

    const auto strengthOf = [&profile](PlayerId id) { return profile.strength[profile.rowOf(id).value()]; };
    if (teams.hasRatings())
        std::ranges::stable_sort(members, std::ranges::greater(), strengthOf);
    else
        std::ranges::stable_sort(members, nameCollator(), [&roster](PlayerId id) { return roster.player(id).name; });
    const auto figure = [](const QString& text, bool estimated) { return TableCell{estimated ? u'*' + text : text}; };
    for (const PlayerId id : std::as_const(members)) {
        const Player& player = roster.player(id);
        QList<TableCell> row{{player.name}};
        const auto cellIn = [&](ColumnId column) {
            return TableCell{player.cells[roster.indexOf(column).value()], Tone::Muted};
        };
        if (lineUp && teams.ours.positions.contains(id))
            row.append({.text = teams.ours.positions.value(id), .bold = true});
        else if (lineUp)
            row.append(cellIn(lineUp->column));
        if (showsCategory)
            row.append(cellIn(*category));
        if (const int rank = teams.ours.wishRanks.value(id, -1); showsWishes)
            row.append({rank > 0 ? formatNumber(rank) : rank == 0 ? Text::tr("none") : QString()});
        for (qsizetype skill = 0; skill < skills; ++skill) {
            const double rating = profile.ratings[skill][profile.rowOf(id).value()];
            row.append(figure(formatNumber(rating, rating == qRound64(rating) ? 0 : decimalsFor(rating)),
                              !player.ratings[skill]));
        }
        if (teams.hasRatings())
            row.append(figure(teams.formatRating(strengthOf(id)), player.ratings.contains(Rating())));
        table.rows.append(row);
    }
    return table;
}

QString teamNote(const TeamsInView& teams, const TeamFigures& figures) {
    const auto size = static_cast<int>(figures.members.size());
    if (size == 0)
        return Text::tr("No players");
    return teams.hasRatings()
               ? Text::tr("%n player(s), average %1", nullptr, size).arg(teams.formatRating(figures.mean))
               : Text::tr("%n player(s)", nullptr, size);
}

} // namespace

void addTeams(PageFlow& flow, const TeamsInView& teams, bool teamPerPage) {
    const Roster& roster = teams.project.roster;
    constexpr qsizetype mostSkillsShown = 8;
    const bool withSkills = teamPerPage && roster.skills.size() > 1 && roster.skills.size() <= mostSkillsShown;
    const auto addCards = [&](const QList<TeamCard>& cards, const QString& division) {
        if (!teamPerPage)
            return addTeamCards(flow, cards, 1, division);
        for (const TeamCard& card : cards) {
            flow.startPage();
            flow.addParagraph(division, flow.look().heading());
            addTeamPage(flow, card, 1.15);
        }
    };
    QList<TeamCard> unplaced;
    if (const QList<PlayerId> bench = benchInOrder(teams.project); !bench.isEmpty())
        unplaced.append({Text::tr("Bench"), {}, flow.look().tone(Tone::Muted), playersTable(teams, bench, withSkills)});
    if (!teams.ours.unplaced.isEmpty()) {
        unplaced.append({Text::tr("Not on a team yet"),
                         {},
                         flow.look().tone(Tone::Muted),
                         playersTable(teams, teams.ours.unplaced, withSkills)});
    }
    for (const DivisionTeams& division : teamsByDivision(teams.ours)) {
        QList<TeamCard> cards;
        for (const TeamId team : division.teams) {
            const TeamFigures& figures = teams.ours.teams[team.value];
            cards.append({teams.lineup.teamName(team), teamNote(teams, figures), teamColour(teams.lineup, team),
                          playersTable(teams, figures.members, withSkills), figures.time});
        }
        addCards(teams.ours.divided ? cards : cards + std::exchange(unplaced, {}), division.name);
    }
    if (!unplaced.isEmpty())
        addCards(unplaced, {});

    QStringList absent;
    bool hasEstimates = false;
    for (const Player& player : roster.players) {
        if (!player.active)
            absent.append(player.name);
        hasEstimates |= player.active && player.ratings.contains(Rating());
    }
    flow.addSpace(8);
    if (!teams.ours.positions.isEmpty())
        flow.addParagraph(Text::tr("A position in bold is the player’s place in the line-up."), flow.look().label());
    if (hasEstimates)
        flow.addParagraph(Text::tr("* A blank rating was estimated."), flow.look().label());
    if (teamPerPage)
        flow.startPage();
    if (!absent.isEmpty())
        flow.addParagraph(Text::tr("Not playing: %1").arg(absent.join(u", ")), flow.look().hint());
}

} // namespace evensides
