#include "core/io/import/columns/column_facts.h"

#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/support/text.h"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// "7. Ada Okoro" reads like "4. Good", but no two players share a list number.
bool isNumberedList(const QList<CellNumber>& labelled, qsizetype filled, qsizetype distinct) {
    const auto rates = [](const CellNumber& number) { return number.words.isEmpty() || wordStanding(number.words); };
    return labelled.size() * 2 > filled && distinct == filled && std::ranges::none_of(labelled, rates);
}

/// "Column 2" says no more when it is read back from an export than when it was made up.
QString meaningfulTitle(const PlannedColumn& column) {
    const bool madeUp = !column.titled || column.title == Text::tr("Column %1").arg(column.source + 1);
    return madeUp ? QString() : foldTitle(column.title);
}

} // namespace

ColumnFacts::ColumnFacts(const ImportPlan& plan, qsizetype column) : title(meaningfulTitle(plan.columns[column])) {
    constexpr qsizetype sampleSize = 600;
    const qsizetype rows = plan.players.size();
    step = rows / sampleSize + 1;
    for (qsizetype row = 0; row < rows; row += step)
        cells << plan.players[row].cells[column];
    for (const QString& cell : std::as_const(cells)) {
        numbers << std::nullopt;
        if (!meansBlank(cell))
            filled << cell;
    }
    // A sample can miss all of a column that few have filled in.
    for (qsizetype row = 0; step > 1 && row < rows && filled.size() < 10; ++row) {
        if (const QString& cell = plan.players[row].cells[column]; row % step != 0 && !meansBlank(cell))
            filled << cell;
    }

    QSet<QString> different;
    QSet<QString> words;
    QList<CellNumber> labelled;
    qsizetype position = -1;
    for (const QString& cell : std::as_const(filled)) {
        different.insert(categoryKey(cell));
        position = position < cells.size() ? cells.indexOf(cell, position + 1) : position;
        position = position < 0 ? cells.size() : position;
        const auto number = readNumber(cell, plan.decimalMark);
        if (!number) {
            words.insert(cell);
            continue;
        }
        values << number->value;
        if (position < cells.size())
            numbers[position] = number->value;
        wholeNumbers = wholeNumbers && number->value == std::floor(number->value);
        money = money || number->form == CellNumber::Form::Money;
        durations = durations || number->form == CellNumber::Form::Duration;
        ranges = ranges || number->form == CellNumber::Form::Range;
        if (number->form == CellNumber::Form::Labelled)
            labelled << *number;
    }
    distinct = different.size();
    if (!says(Cue::Skill) && isNumberedList(labelled, filled.size(), distinct))
        values.clear();
    sparse = values.size() >= 2 && words.size() <= 3 && says(Cue::Skill) &&
             std::ranges::none_of(std::as_const(words),
                                  [](const QString& word) { return wordStanding(word) || isLetterGrade(word); });
    if (!values.isEmpty()) {
        lowest = std::ranges::min(values);
        highest = std::ranges::max(values);
    }
}

} // namespace evensides
