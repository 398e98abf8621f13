#include "core/io/import/columns/attendance.h"

#include "core/io/import/columns/questions.h"
#include "core/io/import/names/link_columns.h"
#include "core/io/import/names/player_names.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

bool asksForAbsence(const QString& foldedTitle) {
    return hasCue(foldedTitle, Cue::Absent) && !hasCue(foldedTitle, Cue::Present);
}

std::optional<bool> plays(const QString& cell, bool absence) {
    if (const auto yes = meansYes(cell))
        return *yes != absence;
    // Registers mark present and absent by their initials.
    if (cell.compare(u"p", Qt::CaseInsensitive) == 0 || cell.compare(u"a", Qt::CaseInsensitive) == 0)
        return cell.front().toLower() == u'p';
    return meansPlaying(cell);
}

bool isUnrated(const ImportPlan& plan, const SourceRow& row) {
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        if (plan.columns[at].role == ColumnRole::Skill && !meansBlank(row.cells[at]) && row.cells[at] != u"0")
            return false;
    }
    return true;
}

/// A club's export lists its coaches too, and tells them apart by a column such as "Role".
QList<qsizetype> staffRows(const ImportPlan& plan, qsizetype column) {
    static const Topic role("member-role");
    const PlannedColumn& planned = plan.columns[column];
    const bool titled = role.fits(foldTitle(planned.title));
    if (!titled && planned.role != ColumnRole::Category)
        return {};
    QHash<QString, bool> staff;
    bool besidePlayers = false;
    QList<qsizetype> rows;
    for (qsizetype row = 0; row < plan.players.size(); ++row) {
        const QString& cell = plan.players[row].cells[column];
        if (!staff.contains(cell)) {
            staff.insert(cell, meansStaff(cell));
            besidePlayers = besidePlayers || (!cell.contains(u' ') && hasCue(foldText(cell), Cue::ThePlayer));
        }
        if (staff.value(cell))
            rows << row;
    }
    // Where there are as many of them as of the rest, it is the staff who are to be split.
    return (titled || besidePlayers) && rows.size() * 2 < plan.players.size() ? rows : QList<qsizetype>();
}

/// The cells of a column that leave it open who plays, by what they are taken to mean meanwhile.
struct DoubtfulCells {
    QStringList playing;
    QStringList out;
};

/// "Ada Orr (injured)", "Ada Orr - out".
QString remarkAfterName(const QString& cell) {
    if (cell.endsWith(u')'))
        return cell.section(u'(', -1);
    const qsizetype dash = cell.lastIndexOf(u" - ");
    return dash < 0 ? QString() : cell.sliced(dash + 3);
}

DoubtfulCells doubtfulCells(const ImportPlan& plan, qsizetype column) {
    static const Topic gone("gone");
    static const Topic perhapsGone("perhaps-gone");
    const PlannedColumn& planned = plan.columns[column];
    const QString title = foldTitle(planned.title);
    DoubtfulCells doubts;
    if (linkKindOf(planned.role) || planned.role == ColumnRole::Team || hasCue(title, Cue::Identifier) ||
        hasCue(title, Cue::Contact))
        return doubts;
    const bool named = isNameRole(planned.role);
    const bool absence = asksForAbsence(title);
    QSet<QString> seen;
    for (const SourceRow& row : plan.players) {
        const QString& cell = row.cells[column];
        const QString remark = named ? remarkAfterName(cell) : cell;
        if (remark.isEmpty() || cell.front().isDigit() || seen.contains(cell))
            continue;
        seen.insert(cell);
        if (planned.plays.contains(cell) || meansBlank(cell))
            continue;
        if (planned.role == ColumnRole::PlaysToday && plays(cell, absence))
            continue;
        const QString words = foldText(remark.left(200));
        if (gone.fits(words) || (named && meansPlaying(words) == false) ||
            (planned.role == ColumnRole::PlaysToday && absence))
            doubts.out << cell;
        else if (planned.role == ColumnRole::PlaysToday || perhapsGone.fits(words))
            doubts.playing << cell;
    }
    for (const qsizetype row : staffRows(plan, column)) {
        const QString& cell = plan.players[row].cells[column];
        if (!isUnrated(plan, plan.players[row]) && !planned.plays.contains(cell) && !doubts.playing.contains(cell))
            doubts.playing << cell;
    }
    return doubts;
}

void askWhetherTheyPlay(ImportPlan& plan, qsizetype column, const QStringList& cells, bool playing) {
    constexpr qsizetype mostCells = 50;
    const QString title = plan.columns.at(column).title;
    if (cells.isEmpty() || (playing && cells.size() > mostCells))
        return;
    ColumnChoice change;
    for (const QString& cell : cells)
        change.plays.insert(cell, !playing);
    const QString in = Text::tr("They play");
    const QString out = Text::tr("They sit out");
    QList<ImportAnswer> answers{{playing ? in : out, {}}, columnAnswer(playing ? out : in, {title}, change)};
    for (qsizetype at = 0; cells.size() > 1 && cells.size() <= 3 && at < cells.size(); ++at) {
        const QString text = playing ? Text::tr("Only %1 sits out") : Text::tr("Only %1 plays");
        answers << columnAnswer(text.arg(quoteCells({cells[at]})), {title}, {.plays = {{cells[at], !playing}}});
    }
    ask(plan, Doubt::Plays, QStringList{title} + change.plays.keys().mid(0, 5),
        Text::tr("Do those with %1 in “%2” play?").arg(quoteCells(cells) + (cells.size() > 3 ? ", …" : ""), title),
        answers);
}

QList<bool> playingByMarks(const PlannedColumn& column, const QStringList& cells) {
    const bool absence = asksForAbsence(foldTitle(column.title));
    QHash<QString, std::optional<bool>> marks;
    bool blankPlays = true;
    for (const QString& cell : cells) {
        if (!marks.contains(cell))
            marks.insert(cell, column.plays.contains(cell) ? column.plays.value(cell) : plays(cell, absence));
        blankPlays = blankPlays && (absence || marks.value(cell) != true);
    }
    QList<bool> playing;
    for (const QString& cell : cells) {
        const std::optional<bool> mark = marks.value(cell);
        playing << (mark ? *mark : (meansBlank(cell) ? blankPlays : !absence));
    }
    return playing;
}

} // namespace

bool holdsAttendance(const ColumnFacts& column) {
    const bool absence = asksForAbsence(column.title);
    if (column.says(Cue::Present) || absence) {
        const bool letters = column.share([](const QString& cell) { return cell == u"B" || cell == u"C"; }) > 0;
        const bool counts = column.isNumeric() && column.highest > 1;
        const double known = column.share([&](const QString& cell) { return plays(cell, absence).has_value(); });
        const double out = column.share([&](const QString& cell) { return plays(cell, absence) == false; });
        // Among a registration's statuses, "Cancelled" may be the only familiar one.
        const bool leavers = column.share([](const QString& cell) { return meansPlaying(cell) == false; }) > 0;
        return (known >= 0.6 || leavers) && !letters && !counts &&
               (out < 1 || column.filled.size() < column.cells.size());
    }
    const auto is = [&](bool playing) {
        return column.share([&](const QString& cell) { return meansPlaying(cell) == playing; });
    };
    if (!column.title.isEmpty())
        return column.distinct <= 12 && !column.isNumeric() && !column.says(Cue::Skill) && is(true) > 0.5 &&
               is(false) > 0 && is(true) + is(false) > 0.9;
    const bool somePlay = is(true) > 0 || column.filled.size() < column.cells.size();
    return somePlay && is(true) + is(false) > 0.9;
}

bool askWhetherAttendance(RoleDraft& draft, qsizetype at) {
    const ColumnFacts& column = draft.facts.at(at);
    if (!column.holdsFlags() || column.distinct != 2 || column.values.count(1.0) * 2 < column.values.size() ||
        draft.roles.contains(ColumnRole::PlaysToday))
        return false;
    const QStringList title{draft.titleOf(at)};
    ask(draft.plan, Doubt::Plays, title,
        Text::tr("What does “%1”, with %2, say?").arg(title.front(), quoteCells(column.filled, 2)),
        {{Text::tr("Nothing that counts"), {}},
         columnAnswer(Text::tr("Who plays today"), title, {.role = ColumnRole::PlaysToday}),
         columnAnswer(Text::tr("A skill"), title, {.role = ColumnRole::Skill})});
    return true;
}

void judgeWhoPlays(ImportPlan& plan, const QList<ColumnChoice>& choices) {
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        plan.columns[at].plays = choices[at].plays;
        const DoubtfulCells doubts = doubtfulCells(plan, at);
        for (const QString& cell : doubts.out)
            plan.columns[at].plays.insert(cell, false);
        askWhetherTheyPlay(plan, at, doubts.out, false);
        askWhetherTheyPlay(plan, at, doubts.playing, true);
    }
}

QList<bool> whoPlays(const ImportPlan& plan, QStringList& warnings) {
    QList<bool> playing(plan.players.size(), true);
    QStringList staff;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        const PlannedColumn& column = plan.columns[at];
        for (const qsizetype row : staffRows(plan, at)) {
            if (isUnrated(plan, plan.players[row]) && !column.plays.contains(plan.players[row].cells[at])) {
                playing[row] = false;
                staff << nameInCells(plan.columns, plan.players[row].cells);
            }
        }
        const bool attendance = column.role == ColumnRole::PlaysToday;
        if (!attendance && column.plays.isEmpty())
            continue;
        const QStringList cells = plan.cellsOf(at);
        const QList<bool> marks = attendance ? playingByMarks(column, cells) : QList<bool>();
        int out = 0;
        for (qsizetype row = 0; row < cells.size(); ++row) {
            if (!(attendance ? marks[row] : column.plays.value(cells[row], true))) {
                playing[row] = false;
                ++out;
            }
        }
        if (out > 0)
            warnings << Text::tr("By “%1”, %n player(s) will sit out.", nullptr, out).arg(column.title);
    }
    if (!staff.isEmpty())
        warnings << Text::tr("These are listed as staff, and will sit out: %1.").arg(listSome(staff, 10));
    return playing;
}

} // namespace evensides
