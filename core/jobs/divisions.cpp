#include "core/jobs/divisions.h"

#include "core/jobs/job_kinds.h"
#include "core/jobs/team_names.h"
#include "core/jobs/timetable.h"
#include "core/rules/kinds.h"
#include "core/season/bench.h"

#include <algorithm>
#include <utility>

namespace evensides {
namespace {

QList<TeamId> teamsFrom(qsizetype first, qsizetype count) {
    QList<TeamId> teams;
    for (qsizetype team = first; team < first + count; ++team)
        teams.append(TeamId{static_cast<int>(team)});
    return teams;
}

Lineup lineupOf(const Lineup& whole, const QList<TeamId>& teams, const QSet<PlayerId>& others) {
    Lineup lineup{.benched = whole.benched - others};
    QHash<TeamId, TeamId> renumbered;
    for (const TeamId team : teams) {
        renumbered.insert(team, TeamId{static_cast<int>(lineup.teams.size())});
        lineup.teams.append(whole.teams[team.value]);
    }
    for (auto place = whole.places.cbegin(); place != whole.places.cend(); ++place) {
        if (renumbered.contains(*place) && !others.contains(place.key())) {
            lineup.places.insert(place.key(), renumbered.value(*place));
            if (whole.locked.contains(place.key()))
                lineup.locked.insert(place.key());
        }
    }
    return lineup;
}

/// The rules' teams are counted among `teams`. A rule that is only about another division's team is off.
void narrowRules(QList<Rule>& rules, const QList<TeamId>& teams) {
    for (Rule& rule : rules) {
        const References named = referencesOf(rule.terms);
        if (named.teams.isEmpty())
            continue;
        rule.enabled = rule.enabled && (!named.players.isEmpty() || teams.contains(named.teams.front()));
        renumberTeams(fieldsOf(rule.terms), teams);
    }
}

/// `planned` are its teams among those that the settings plan, which may not be those of the lineup.
DivisionPart partFor(const Project& whole, const Profile& profile, const Division& division, const QList<TeamId>& teams,
                     const TeamSizing& sizing, const QList<TeamId>& planned) {
    DivisionPart part{division.name, whole, {}, teams};
    Project& project = part.project;
    QSet<PlayerId> others;
    for (Player& player : project.roster.players) {
        if (player.active && !std::ranges::binary_search(division.players, player.id)) {
            player.active = false;
            others.insert(player.id);
        }
    }
    project.lineup = lineupOf(whole.lineup, teams, others);
    project.verdict.reset();
    Settings& settings = project.settings;
    settings.jobs.removeIf([](const ColumnJob& job) { return job.job == Job::Divide; });
    settings.sizing = sizing;
    for (QStringList* byTeam : {&settings.teamNames, &settings.teamTimes})
        *byTeam = planned.isEmpty() ? QStringList() : byTeam->mid(planned.front().value, planned.size());
    part.profile = sliceProfile(profile, project.roster);
    return part;
}

QList<QList<TeamId>> teamsByDivision(const Lineup& lineup, const QList<Division>& divisions) {
    QList<QList<TeamId>> teams(divisions.size());
    const QList<int> owners = divisionsOfTeams(lineup, divisions);
    for (int team = 0; team < owners.size(); ++team)
        teams[owners[team]].append(TeamId{team});
    return teams;
}

QList<QList<TeamId>> plannedByDivision(const QList<Division>& divisions, const QList<TeamSizing>& sizings) {
    QList<QList<TeamId>> teams;
    qsizetype first = 0;
    for (qsizetype at = 0; at < sizings.size(); ++at) {
        const int playing = playingCount(sizings[at], true, static_cast<int>(divisions[at].players.size()));
        teams.append(teamsFrom(first, teamSizes(sizings[at], playing).size()));
        first += teams.back().size();
    }
    return teams;
}

/// Today's players, each with the division of their team, or else their own.
QList<Division> divisionsAsPlaced(const Project& project, QList<Division> divisions) {
    const QList<int> owners = divisionsOfTeams(project.lineup, divisions);
    QHash<PlayerId, int> listed;
    for (int division = 0; division < divisions.size(); ++division) {
        for (const PlayerId player : std::exchange(divisions[division].players, {}))
            listed.insert(player, division);
    }
    for (const Player& player : project.roster.players) {
        const int division =
            owners.value(project.lineup.teamOf(player.id).value_or(TeamId{-1}).value, listed.value(player.id, -1));
        if (player.active && division >= 0)
            divisions[division].players.append(player.id);
    }
    return divisions;
}

DivisionPart wholeAsPart(const Project& project, const Profile& profile) {
    return {{}, project, profile, teamsFrom(0, project.lineup.teams.size())};
}

} // namespace

QList<DivisionPart> splitAsPlaced(const Project& project, const Profile& profile) {
    const QList<Division> listed = divisionsOf(project);
    if (listed.isEmpty() || listed.size() > mostDivisions)
        return {};
    const QList<Division> placed = divisionsAsPlaced(project, listed);
    const QList<TeamSizing> sizings =
        teamSizesIfPossible(project).isEmpty() ? QList<TeamSizing>() : sizingsOf(project, listed);
    const QList<QList<TeamId>> planned = plannedByDivision(listed, sizings);
    const QList<QList<TeamId>> teams = teamsByDivision(project.lineup, listed);
    QList<DivisionPart> parts;
    for (qsizetype at = 0; at < listed.size(); ++at) {
        parts.append(partFor(project, profile, placed[at], teams[at],
                             sizings.value(at, TeamCount{static_cast<int>(teams[at].size())}),
                             planned.value(at, teams[at])));
        narrowRules(parts.back().project.rules, teams[at]);
    }
    return parts;
}

QList<DivisionPart> partsAsPlaced(const Project& project, const Profile& profile) {
    const QList<DivisionPart> parts = splitAsPlaced(project, profile);
    return parts.isEmpty() ? QList{wholeAsPart(project, profile)} : parts;
}

QList<DivisionPart> partsAsPlanned(const Project& project, const Profile& profile) {
    if (!findJob(project.settings, Job::Divide) || project.roster.activeCount() == 0)
        return {wholeAsPart(project, profile)};
    const QList<Division> divisions = divisionsOf(project);
    const QList<TeamSizing> sizings = sizingsOf(project, divisions);
    const QList<QList<TeamId>> planned = plannedByDivision(divisions, sizings);
    const QList<QList<TeamId>> teams = teamsByDivision(project.lineup, divisions);
    QList<DivisionPart> parts;
    for (qsizetype at = 0; at < divisions.size(); ++at) {
        parts.append(partFor(project, profile, divisions[at], teams[at], sizings[at], planned[at]));
        narrowRules(parts.back().project.rules, planned[at]);
    }
    return parts;
}

Profile sliceProfile(const Profile& profile, const Roster& roster) {
    std::vector<int> rows;
    std::vector<int> newRows;
    for (const PlayerId player : profile.players) {
        const auto index = roster.indexOf(player);
        newRows.push_back(index && roster.players[*index].active ? static_cast<int>(rows.size()) : -1);
        if (newRows.back() >= 0)
            rows.push_back(static_cast<int>(newRows.size()) - 1);
    }
    const auto keepRows = [&](auto& values) {
        if (values.empty())
            return;
        for (std::size_t row = 0; row < rows.size(); ++row)
            values[row] = values[rows[row]];
        values.resize(rows.size());
    };
    Profile slice = profile;
    // This stops compiling when `Profile` gains a member.
    auto& [players, skills, ratings, scale, weights, strength, networkStrength, circles, unrated] = slice;
    keepRows(players);
    keepRows(strength);
    keepRows(networkStrength);
    keepRows(unrated);
    std::ranges::for_each(skills, keepRows);
    std::ranges::for_each(ratings, keepRows);
    for (Circle& circle : circles)
        circle = {newRows[circle.first], newRows[circle.second], circle.closeness};
    std::erase_if(circles, [](const Circle& circle) { return circle.first < 0 || circle.second < 0; });
    return slice;
}

Lineup labelTeams(Lineup lineup, const DivisionPart& part, bool keepTimes) {
    const QStringList names = plannedNames(part.project, static_cast<int>(lineup.teams.size()));
    for (qsizetype index = 0; index < names.size(); ++index) {
        Team& team = lineup.teams[index];
        team.division = part.name;
        team.name = names[index].isEmpty() ? team.name : names[index];
        team.time = keepTimes ? team.time : QString();
    }
    const QStringList times = timesInForce(timetableOf(part.project), part.project.settings, lineup);
    for (qsizetype index = 0; index < times.size(); ++index)
        lineup.teams[index].time = times[index];
    return lineup;
}

Lineup joinLineups(const QList<DivisionPart>& parts) {
    Lineup whole;
    for (const DivisionPart& part : parts) {
        const Lineup& lineup = part.project.lineup;
        for (auto place = lineup.places.cbegin(); place != lineup.places.cend(); ++place)
            whole.places.insert(place.key(), TeamId{static_cast<int>(whole.teams.size()) + place->value});
        whole.teams += lineup.teams;
        whole.locked += lineup.locked;
        whole.benched += lineup.benched;
    }
    return whole;
}

QList<int> divisionsOfTeams(const Lineup& lineup, const QList<Division>& divisions) {
    if (divisions.isEmpty())
        return {};
    QList<int> owners(lineup.teams.size());
    QList<int> most(lineup.teams.size());
    QHash<QString, int> byName;
    for (int division = 0; division < divisions.size(); ++division) {
        byName.insert(divisions[division].name, division);
        QHash<int, int> heads;
        for (const PlayerId player : divisions[division].players) {
            const int team = lineup.teamOf(player).value_or(TeamId{-1}).value;
            if (team >= 0 && team < owners.size() && ++heads[team] > most[team]) {
                most[team] = heads[team];
                owners[team] = division;
            }
        }
    }
    for (qsizetype team = 0; team < owners.size(); ++team)
        owners[team] = byName.value(lineup.teams[team].division, owners[team]);
    return owners;
}

} // namespace evensides
