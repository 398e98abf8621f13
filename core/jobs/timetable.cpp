#include "core/jobs/timetable.h"

#include "core/jobs/column_values.h"
#include "core/jobs/moment.h"
#include "core/support/vocabulary.h"

#include <algorithm>
#include <bit>
#include <map>

namespace evensides {
namespace {

struct TimeAnswer {
    Moment moment;
    /// The player cannot make it; otherwise they can, and nothing that the cell leaves out.
    bool excludes = false;
};
using TimeCell = QList<TimeAnswer>;

struct Mention {
    QString spelling;
    int players = 0;
    qsizetype order = 0;
};

TimeCell readTimeCell(const QStringList& values, Job job) {
    static const Topic butNot("but-not");
    TimeCell cell;
    if (std::ranges::any_of(values, meansAny))
        return cell;
    // "Not Monday or Friday" denies both.
    bool excludes = job == Job::Unavailable;
    for (const QString& value : values) {
        const Moment moment(value);
        excludes = excludes || (moment.days != 0 && butNot.fits(foldText(value)));
        cell.append({moment, excludes});
    }
    return cell;
}

bool rulesOut(const TimeCell& cell, const Moment& time) {
    bool offersSome = false;
    bool offersIt = false;
    for (const auto& [moment, excludes] : cell) {
        if (excludes && moment.meets(time))
            return true;
        offersSome |= !excludes;
        offersIt |= !excludes && moment.meets(time);
    }
    return offersSome && !offersIt;
}

class TimeReader {
public:
    void read(const Roster& roster, const ColumnJob& job, const QStringList& given) {
        static const QStringList days = vocabularyTable("weekdays").keys();
        const QList<QStringList> cells = valuesByPlayer(roster, job.column, given + days);
        m_cells.resize(cells.size());
        QHash<QStringList, TimeCell> known;
        for (qsizetype row = 0; row < cells.size(); ++row) {
            if (!known.contains(cells[row]))
                known.insert(cells[row], readTimeCell(cells[row], job.job));
            const TimeCell cell = known.value(cells[row]);
            for (qsizetype at = 0; at < cell.size(); ++at)
                mention(cell[at].moment, cells[row][at]);
            m_cells[row].append(cell);
        }
    }

    /// Of two that overlap, such as "Mon" and "Mon after 6", the one that more players wrote is a time.
    QStringList namedTimes() const {
        std::vector<std::pair<Moment, Mention>> ranked(m_mentions.begin(), m_mentions.end());
        const auto hasDay = [](const auto& entry) { return entry.first.days != 0; };
        if (std::ranges::count_if(ranked, hasDay) * 2 > std::ssize(ranked))
            std::erase_if(ranked, std::not_fn(hasDay));
        std::ranges::sort(ranked, {}, [](const auto& entry) {
            return std::tuple(std::popcount(entry.first.days), -entry.second.players, entry.second.order);
        });
        std::vector<std::pair<Moment, Mention>> kept;
        for (auto entry = ranked.begin(); entry != ranked.end() && std::ssize(kept) <= mostTimes; ++entry) {
            if (std::ranges::none_of(kept, [&](const auto& other) { return other.first.meets(entry->first); }))
                kept.push_back(*entry);
        }
        std::ranges::sort(kept, {}, [](const auto& entry) { return std::pair(entry.first.days, entry.second.order); });
        QStringList times;
        for (const auto& entry : kept)
            times.append(entry.second.spelling);
        return times;
    }

    bool isMentioned(const Moment& time) const {
        return std::ranges::any_of(m_mentions, [&](const auto& entry) { return entry.first.meets(time); });
    }

    bool misses(qsizetype row, const Moment& time) const {
        return std::ranges::any_of(m_cells.at(row), [&](const TimeCell& cell) { return rulesOut(cell, time); });
    }

private:
    void mention(const Moment& moment, const QString& value) {
        Mention& known = m_mentions.try_emplace(moment, Mention{value, 0, std::ssize(m_mentions)}).first->second;
        ++known.players;
        if (value.size() < known.spelling.size())
            known.spelling = value;
    }

    /// By row of the roster, one for each column.
    QList<QList<TimeCell>> m_cells;
    std::map<Moment, Mention> m_mentions;
};

} // namespace

std::optional<int> Timetable::indexOf(const QString& time) const {
    const qsizetype index = times.indexOf(time);
    return index < 0 ? std::nullopt : std::optional(static_cast<int>(index));
}

Timetable timetableOf(const Project& project) {
    const Roster& roster = project.roster;
    QStringList given = project.settings.teamTimes;
    given.removeAll(QString());
    given.removeDuplicates();
    TimeReader reader;
    for (const ColumnJob& job : project.settings.jobs) {
        if (job.job == Job::Available || job.job == Job::Unavailable)
            reader.read(roster, job, given);
    }
    Timetable table{reader.namedTimes()};
    table.choices = static_cast<int>(table.times.size());
    for (const QString& time : std::as_const(given)) {
        if (table.choices > 0 && !reader.isMentioned(Moment(time)))
            table.unmentioned.append(time);
        if (!table.times.contains(time))
            table.times.append(time);
    }
    for (int time = 0; time < table.times.size() && table.choices > 0; ++time) {
        const Moment moment(table.times.at(time));
        for (qsizetype row = 0; row < roster.players.size(); ++row) {
            if (roster.players[row].active && reader.misses(row, moment))
                table.misses[roster.players[row].id].append(time);
        }
    }
    return table;
}

QStringList timesInForce(const Timetable& table, const Settings& settings, const Lineup& lineup) {
    QStringList times;
    for (qsizetype team = 0; team < lineup.teams.size(); ++team) {
        const QString given = settings.teamTimes.value(team);
        const QString& formed = lineup.teams[team].time;
        times.append(given.isEmpty() && table.times.contains(formed) ? formed : given);
    }
    if (table.choices == 0 || !times.contains(QString()))
        return times;
    std::vector<std::vector<int>> clashes(times.size(), std::vector<int>(table.times.size()));
    for (auto player = table.misses.cbegin(); player != table.misses.cend(); ++player) {
        if (const auto team = lineup.teamOf(player.key()); team && team->value < times.size()) {
            for (const int time : *player)
                ++clashes[team->value][time];
        }
    }
    QHash<QString, int> uses;
    for (const QString& time : std::as_const(times))
        ++uses[time];
    for (qsizetype team = 0; team < times.size(); ++team) {
        if (!times[team].isEmpty())
            continue;
        const auto badness = [&](int time) { return std::pair(clashes[team][time], uses.value(table.times[time])); };
        int best = 0;
        for (int time = 1; time < table.choices; ++time)
            best = badness(time) < badness(best) ? time : best;
        times[team] = table.times[best];
        ++uses[times[team]];
    }
    return times;
}

double shareOfDays(const Roster& roster, ColumnId column) {
    QSet<QString> values;
    for (const QStringList& cell : valuesByPlayer(roster, column))
        values += QSet<QString>(cell.begin(), cell.end());
    const auto days = std::ranges::count_if(values, [](const QString& value) { return Moment(value).days != 0; });
    return values.isEmpty() ? 0 : static_cast<double>(days) / static_cast<double>(values.size());
}

} // namespace evensides
