#include "core/io/import/shape/rater_levels.h"

#include "core/io/import/shape/rater_effects.h"
#include "core/io/list_some.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// The fit takes the cube of this in time.
constexpr qsizetype mostRaters = 500;
/// Half of the last digit that is shown.
constexpr double smallestShift = 0.05;

struct Raters {
    QStringList names;
    /// For each of the plan's rows; empty where it names none.
    QList<std::optional<qsizetype>> ofRow;
};

Raters ratersIn(const QStringList& cells) {
    Raters raters;
    QHash<QString, qsizetype> known;
    for (const QString& cell : cells) {
        const QString key = categoryKey(cell);
        if (!key.isEmpty() && !known.contains(key)) {
            known.insert(key, raters.names.size());
            raters.names << cell;
        }
        raters.ofRow << (key.isEmpty() ? std::nullopt : std::optional(known.value(key)));
    }
    return raters;
}

QList<QList<Mark>> marksByPlayer(const RowNumbers& numbers, const RowGroups& groups, const Raters& raters) {
    QList<QList<Mark>> marks;
    for (const QList<qsizetype>& rows : groups.rows) {
        marks.emplace_back();
        for (const qsizetype row : rows) {
            if (const auto [rater, number] = std::pair(raters.ofRow[row], numbers[row]); rater && number)
                marks.back().append({*rater, *number});
        }
    }
    return marks;
}

QString shiftText(double shift) {
    return (shift >= smallestShift ? "+" : "") +
           QLocale().toString(std::abs(shift) < smallestShift ? 0 : shift, 'f', 1);
}

void reportShifts(const QStringList& names, const QList<double>& shifts, bool ask, ImportPlan& plan) {
    const auto [kindest, harshest] = std::ranges::minmax_element(shifts);
    if (*harshest - *kindest < 2 * smallestShift)
        return;
    QStringList entries;
    for (qsizetype rater = 0; rater < names.size(); ++rater)
        entries << names[rater].left(30) + u' ' + shiftText(shifts[rater]);
    plan.warnings << Text::tr("Harsh and kind evaluators were levelled. On average, their marks moved by: %1.")
                         .arg(listSome(entries, 30));
    if (!ask)
        return;
    plan.questions.append(
        {"level-raters",
         Text::tr("For the same players, “%1” gives %2 less than “%3”: level the evaluators?")
             .arg(names[harshest - shifts.begin()], QLocale().toString(*harshest - *kindest, 'f', 1),
                  names[kindest - shifts.begin()]),
         {{Text::tr("Level them"), {}}, {Text::tr("Take the marks as given"), {.levelRaters = false}}}});
}

void warnOfCircles(const QStringList& names, const QList<qsizetype>& circles, ImportPlan& plan) {
    const qsizetype largest = std::ranges::max(circles, {}, [&](qsizetype circle) { return circles.count(circle); });
    QStringList apart;
    for (qsizetype rater = 0; rater < names.size(); ++rater) {
        if (circles[rater] != largest)
            apart << names[rater];
    }
    if (!apart.isEmpty())
        plan.warnings << Text::tr(
                             "These evaluators share no player with the rest, and cannot be levelled with them: %1.")
                             .arg(listSome(apart, 10));
}

} // namespace

void levelRaters(const QList<RowNumbers*>& columns, const RowGroups& groups, const ImportOptions& options,
                 ImportPlan& plan) {
    if (!groups.rater || columns.isEmpty() || options.levelRaters == false)
        return;
    const Raters raters = ratersIn(plan.cellsOf(*groups.rater));
    const qsizetype count = raters.names.size();
    if (count > mostRaters) {
        plan.warnings << Text::tr("There are more than %1 evaluators, so they were not levelled.").arg(mostRaters);
        return;
    }
    QList<double> shifts(count);
    for (RowNumbers* numbers : columns) {
        const QList<double> effects = raterEffects(marksByPlayer(*numbers, groups, raters), count);
        for (qsizetype row = 0; row < numbers->size(); ++row) {
            Rating& number = (*numbers)[row];
            if (const auto rater = raters.ofRow[row]; rater && number)
                *number -= effects[*rater];
        }
        for (qsizetype rater = 0; rater < count; ++rater)
            shifts[rater] -= effects[rater] / static_cast<double>(columns.size());
    }
    reportShifts(raters.names, shifts, !options.levelRaters, plan);
    const RowNumbers everyRow(plan.players.size(), 0.0);
    warnOfCircles(raters.names, raterCircles(marksByPlayer(everyRow, groups, raters), count), plan);
}

} // namespace evensides
