#include "core/jobs/team_names.h"

#include "core/jobs/column_values.h"
#include "core/jobs/job_kinds.h"
#include "core/support/vocabulary.h"

#include <algorithm>

namespace evensides {
namespace {

QStringList wordsOfName(const QString& name) {
    const QString folded = foldText(name);
    return folded.isEmpty() && !name.isEmpty() ? QStringList{name} : folded.split(u' ', Qt::SkipEmptyParts);
}

/// Of "3" and "Team 3"; otherwise 0.
int teamNumberIn(const QStringList& words) {
    static const Topic teamWord("team-word");
    return words.size() == 1 || (words.size() == 2 && teamWord.fits(words.front())) ? words.back().toInt() : 0;
}

/// For each player of the roster, the values of all columns with this job. Those who sit out have none.
QList<QStringList> namedByPlayer(const Project& project, Job job) {
    const Roster& roster = project.roster;
    QList<QStringList> named(roster.players.size());
    for (const ColumnJob& given : project.settings.jobs) {
        const QList<QStringList> cells =
            given.job == job ? valuesByPlayer(roster, given.column, project.settings.teamNames) : QList<QStringList>();
        for (qsizetype row = 0; row < cells.size(); ++row) {
            for (const QString& value : cells[row]) {
                if (roster.players[row].active && !meansAny(value))
                    named[row].append(value);
            }
        }
    }
    return named;
}

} // namespace

QStringList namesInColumns(const Project& project) {
    struct Use {
        QString name;
        double weight = 0;
    };
    constexpr double beyondAllWishes = 1e9;
    QMap<QStringList, Use> uses;
    for (const Job job : {Job::Fixed, Job::Wishes}) {
        for (const QStringList& values : namedByPlayer(project, job)) {
            for (qsizetype rank = 0; rank < values.size(); ++rank) {
                Use& use = uses[wordsOfName(values[rank])];
                use.name = use.name.isEmpty() ? values[rank] : use.name;
                use.weight += job == Job::Fixed ? beyondAllWishes : 1.0 / static_cast<double>(rank + 1);
            }
        }
    }
    QList<Use> ranked = uses.values();
    std::ranges::stable_sort(ranked, std::greater(), &Use::weight);
    QStringList names;
    for (const Use& use : std::as_const(ranked))
        names.append(use.name);
    return names;
}

QStringList plannedNames(const Project& project, int teamCount) {
    const Settings& settings = project.settings;
    QStringList names = settings.teamNames;
    names.resize(teamCount);
    if (!names.contains(QString()) || (!findJob(settings, Job::Fixed) && !findJob(settings, Job::Wishes)))
        return names;
    TeamFinder finder(names);
    QStringList wanted;
    QSet<TeamId> taken;
    for (const QString& name : namesInColumns(project)) {
        const QList<TeamId> teams = finder.find(name);
        taken += QSet<TeamId>(teams.begin(), teams.end());
        if (teams.isEmpty() && teamNumberIn(wordsOfName(name)) == 0)
            wanted.append(name);
    }
    QList<int> open;
    for (int team = 0; team < teamCount; ++team) {
        if (names[team].isEmpty() && !taken.contains(TeamId{team}))
            open.append(team);
    }
    wanted.resize(std::min(wanted.size(), open.size()));
    wanted.sort(Qt::CaseInsensitive);
    // A team keeps its name through late changes.
    for (const int team : std::as_const(open)) {
        if (const QString own = project.lineup.teams.value(team).name; wanted.removeOne(own))
            names[team] = own;
    }
    for (const int team : std::as_const(open)) {
        if (names[team].isEmpty() && !wanted.isEmpty())
            names[team] = wanted.takeFirst();
    }
    return names;
}

TeamFinder::TeamFinder(const QStringList& names) {
    for (const QString& name : names)
        m_words.append(wordsOfName(name));
}

QList<TeamId> TeamFinder::find(const QString& value) {
    if (const auto known = m_found.constFind(value); known != m_found.cend())
        return *known;
    const QStringList words = wordsOfName(value);
    QList<TeamId> exact;
    QList<TeamId> partly;
    for (int team = 0; team < m_words.size() && !words.isEmpty(); ++team) {
        const QStringList& name = m_words.at(team);
        if (name == words)
            exact.append(TeamId{team});
        else if (std::ranges::all_of(words, [&](const QString& word) { return name.contains(word); }))
            partly.append(TeamId{team});
    }
    if (const int number = teamNumberIn(words); partly.size() != 1)
        partly = number >= 1 && number <= m_words.size() ? QList{TeamId{number - 1}} : QList<TeamId>();
    return *m_found.insert(value, exact.isEmpty() ? partly : exact);
}

TeamWishes teamWishesOf(const Project& project, int teamCount) {
    TeamWishes wishes;
    if (!findJob(project.settings, Job::Wishes))
        return wishes;
    TeamFinder finder(plannedNames(project, teamCount));
    const QList<QStringList> named = namedByPlayer(project, Job::Wishes);
    for (qsizetype row = 0; row < named.size(); ++row) {
        QMap<TeamId, int> ranks;
        for (int rank = static_cast<int>(named[row].size()); rank > 0; --rank) {
            const QList<TeamId> teams = finder.find(named[row][rank - 1]);
            if (teams.isEmpty())
                wishes.unmatched.append(named[row][rank - 1]);
            for (const TeamId team : teams)
                ranks.insert(team, rank);
        }
        if (!ranks.isEmpty()) {
            wishes.ranks.insert(project.roster.players[row].id, ranks);
            wishes.depth = std::max(wishes.depth, static_cast<int>(named[row].size()));
        }
    }
    wishes.unmatched.removeDuplicates();
    return wishes;
}

} // namespace evensides
