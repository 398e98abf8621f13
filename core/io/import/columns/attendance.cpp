#include "core/io/import/columns/attendance.h"

#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/io/list_some.h"
#include "core/support/text.h"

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
    const bool somePlay = is(true) > 0 || column.filled.size() < column.cells.size();
    return column.title.isEmpty() && somePlay && is(true) + is(false) > 0.9;
}

QList<bool> readAttendance(const QString& title, const QStringList& cells, QStringList& warnings) {
    const bool absence = asksForAbsence(foldTitle(title));
    QList<std::optional<bool>> marks;
    for (const QString& cell : cells)
        marks << plays(cell, absence);
    const bool blankPlays = absence || !marks.contains(true);

    QList<bool> playing;
    QStringList unknown;
    for (qsizetype row = 0; row < cells.size(); ++row) {
        const bool blank = meansBlank(cells[row]);
        playing << marks[row].value_or(blank ? blankPlays : !absence);
        if (!marks[row] && !blank)
            unknown << cells[row];
    }
    if (const auto out = static_cast<int>(playing.count(false)); out > 0)
        warnings << Text::tr("By “%1”, %n player(s) will sit out.", nullptr, out).arg(title);
    unknown.removeDuplicates();
    if (!unknown.isEmpty()) {
        warnings << (absence ? Text::tr("In “%1”, these were taken to mean sitting out: %2.")
                             : Text::tr("In “%1”, these were taken to mean playing: %2."))
                        .arg(title, listSome(unknown));
    }
    return playing;
}

} // namespace evensides
