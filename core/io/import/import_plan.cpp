#include "core/io/import/import_plan.h"

#include "core/io/import/columns/attendance.h"
#include "core/io/import/columns/column_roles.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/respelling.h"
#include "core/io/import/ratings/skill_scales.h"
#include "core/io/import/shape/player_rows.h"
#include "core/io/import/shape/read_shape.h"
#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

qsizetype findColumn(const ImportPlan& plan, const QString& reference) {
    const auto position = [&](auto matches) {
        return std::ranges::find_if(plan.columns, matches) - plan.columns.begin();
    };
    const qsizetype found =
        position([&](const PlannedColumn& column) { return categoryKey(column.title) == categoryKey(reference); });
    if (found < plan.columns.size())
        return found;
    const qsizetype numbered =
        position([&](const PlannedColumn& column) { return column.source + 1 == reference.toInt(); });
    if (numbered < plan.columns.size())
        return numbered;
    QStringList titles;
    for (const PlannedColumn& column : plan.columns)
        titles << column.title;
    throw InputError(Text::tr("It has no column “%1”. Its columns are: %2.").arg(reference, listSome(titles, 30)));
}

QList<ColumnChoice> choicesByColumn(const ImportPlan& plan, const ImportOptions& options) {
    QList<ColumnChoice> choices(plan.columns.size());
    for (auto choice = options.columns.begin(); choice != options.columns.end(); ++choice) {
        ColumnChoice& chosen = choices[findColumn(plan, choice.key())];
        chosen = withChange(chosen, *choice);
        if (!chosen.role && chosen != ColumnChoice{.plays = chosen.plays})
            chosen.role = ColumnRole::Skill;
    }
    for (const QString& skill : options.skills)
        choices[findColumn(plan, skill)].role = ColumnRole::Skill;
    return choices;
}

void warnOfMissingRows(const SourceTable& table, const ImportOptions& options, ImportPlan& plan) {
    QStringList missing;
    for (const int number : options.playerRows.keys()) {
        if (!std::ranges::binary_search(table.rows, number, {}, &SourceRow::number))
            missing << QString::number(number);
    }
    if (!missing.isEmpty())
        plan.warnings << Text::tr("These rows were named, but are empty: %1.").arg(listSome(missing));
}

void warnOfSkippedRows(ImportPlan& plan) {
    std::ranges::stable_sort(plan.skipped, {}, [](const SkippedRow& skipped) { return skipped.row.number; });
    constexpr qsizetype most = 12;
    for (const SkippedRow& skipped : plan.skipped.mid(0, most)) {
        QStringList cells = skipped.row.cells;
        cells.removeAll(QString());
        plan.warnings << Text::tr("Skipped row %1 (%2): %3")
                             .arg(QString::number(skipped.row.number), skipped.reason, listSome(cells, 3));
    }
    if (plan.skipped.size() > most)
        plan.warnings << Text::tr("Skipped %n more row(s).", nullptr, static_cast<int>(plan.skipped.size() - most));
}

/// The mark matters only in a rating.
void askAboutDecimalMark(ImportPlan& plan, const QString& doubtful) {
    for (qsizetype at = 0; at < plan.columns.size() && !doubtful.isEmpty(); ++at) {
        if (plan.columns.at(at).role != ColumnRole::Skill || !plan.cellsOf(at).contains(doubtful))
            continue;
        const QChar other = plan.decimalMark == u'.' ? u',' : u'.';
        const auto value = [&](QChar mark) {
            return QString::number(readNumber(doubtful, mark).value_or(CellNumber()).value);
        };
        ask(plan, Doubt::DecimalMark, {},
            Text::tr("Which number is “%1” in “%2”?").arg(doubtful, plan.columns.at(at).title),
            {{value(plan.decimalMark), {}}, {value(other), {.decimalMark = other}}});
        return;
    }
}

} // namespace

QStringList ImportPlan::cellsOf(qsizetype column) const {
    QStringList cells;
    cells.reserve(players.size());
    for (const SourceRow& row : players)
        cells << row.cells[column];
    return cells;
}

void planColumns(ImportPlan& plan, const ImportOptions& options) {
    respellByTitle(plan);
    const QList<ColumnChoice> choices = choicesByColumn(plan, options);
    plan.chosen = options;
    plan.chosen.skills.clear();
    plan.chosen.columns.clear();
    for (qsizetype at = 0; at < choices.size(); ++at) {
        if (choices[at] != ColumnChoice())
            plan.chosen.columns.insert(plan.columns.at(at).title, choices[at]);
    }
    assignRoles(plan, choices, !options.skills.isEmpty());
    setAsideNamelessRows(plan, options.playerRows);
    assignScales(plan, choices);
    judgeWhoPlays(plan, choices);
    rankQuestions(plan);
}

ImportPlan planImport(const SourceTable& table, const ImportOptions& options) {
    ImportPlan plan;
    plan.warnings = table.warnings;
    const DecimalGuess guess = options.decimalMark ? DecimalGuess{*options.decimalMark, {}} : guessDecimalMark(table);
    plan.decimalMark = guess.mark;
    if (plan.decimalMark != u'.' && plan.decimalMark != u',')
        throw InputError(Text::tr("The decimal mark must be a point or a comma."));
    readShape(table, options, plan);
    planColumns(plan, options);
    askAboutDecimalMark(plan, guess.doubtful);
    rankQuestions(plan);
    warnOfSkippedRows(plan);
    warnOfMissingRows(table, options, plan);
    return plan;
}

} // namespace evensides
