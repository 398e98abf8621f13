#include "core/io/results/log_rows.h"

#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <cmath>

namespace evensides::results {

QString Log::cell(const SourceRow& row, LogColumns::Position column) const {
    return column ? row.cells[*column] : QString();
}

std::optional<double> Log::score(const SourceRow& row, LogColumns::Position column) const {
    constexpr double largestScore = 1e9;
    const QString text = cell(row, column);
    if (meansBlank(text))
        return {};
    if (text == u"½")
        return 0.5;
    const auto number = readNumber(text, decimalMark);
    if (number && number->form == CellNumber::Form::Plain && std::abs(number->value) <= largestScore)
        return number->value;
    refuse(row, column, Text::tr("“%1” is not a score.").arg(listSome({text})));
}

void Log::refuse(const SourceRow& row, LogColumns::Position column, const QString& cause) const {
    if (!column)
        refuseRow(row.number, cause);
    throw InputError(
        Text::tr("Row %1, column “%2”: %3").arg(QString::number(row.number), columns.titles[*column], cause));
}

void refuseRow(int row, const QString& cause) {
    throw InputError(Text::tr("Row %1: %2").arg(QString::number(row), cause));
}

std::optional<double> outcomeInWords(const QString& cell) {
    static const Topic won("log-won");
    static const Topic drawn("log-drawn");
    static const Topic lost("log-lost");
    const QString words = foldText(cell);
    if (won.fits(words))
        return 1;
    if (drawn.fits(words) || cell == u"=" || cell == u"½")
        return 0.5;
    return lost.fits(words) ? std::optional(0.0) : std::nullopt;
}

} // namespace evensides::results
