#include "core/io/import/columns/number_columns.h"

#include "core/io/import/names/word_likeness.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

bool risesEvenly(const ColumnFacts& column) {
    const QList<double>& values = column.values;
    if (values.size() < 3 || !column.wholeNumbers || values[1] <= values[0])
        return false;
    const double step = values[1] - values[0];
    return std::adjacent_find(values.begin(), values.end(), [&](double a, double b) { return b - a != step; }) ==
           values.end();
}

bool countsRows(const ColumnFacts& column) {
    return risesEvenly(column) && column.values.front() <= 1;
}

bool looksLikeCodes(const ColumnFacts& column) {
    static const QRegularExpression code(R"(^(?:0\d+|\+?\d{7,})$)");
    const bool years = column.wholeNumbers && column.lowest >= 1930 && column.highest <= 2040;
    const bool serials = column.wholeNumbers && column.lowest >= 10'000 && column.isMostlyDistinct();
    return years || serials || column.share([](const QString& cell) { return cell.contains(code); }) > 0.5;
}

/// Rooms and classes: a few large numbers that many share, no more than two, or blocks of one size in a sorted list.
bool numbersGroups(const ColumnFacts& column) {
    const QList<double>& values = column.values;
    if (!column.wholeNumbers || column.distinct < 2 || column.distinct * 5 > values.size() * 2)
        return false;
    if (column.lowest > 10 && column.lowest <= 100 && column.distinct <= 6 && column.distinct * 4 <= values.size())
        return std::ranges::any_of(values, [](double value) { return std::fmod(value, 5) != 0; });
    if (column.distinct == 2 && values.size() >= 12)
        return true;
    if (column.lowest > 100)
        return std::ranges::any_of(values, [](double value) { return std::fmod(value, 25) != 0; }) &&
               column.distinct <= 30;
    const auto asLargeAsTheFirst = [&](double value) {
        return std::abs(values.count(value) - values.count(values.front())) <= 1;
    };
    return values.size() >= 12 && std::ranges::is_sorted(values) && std::ranges::all_of(values, asLargeAsTheFirst);
}

} // namespace

Numbers judgeNumbers(const ColumnFacts& column, bool leading, bool beforeNames) {
    static const Topic uncertainty("uncertainty");
    const bool skill = column.says(Cue::Skill);
    if (column.money || uncertainty.fits(column.title) || (column.says(Cue::Identifier) && column.wholeNumbers) ||
        (column.says(Cue::Contact) && (!skill || looksLikeCodes(column))))
        return Numbers::Never;
    if (column.durations) {
        // "18:30" under "Time" is a time of day if nobody has an odd minute.
        const bool clock = std::ranges::all_of(column.values, [](double value) { return std::fmod(value, 15) == 0; });
        return skill || column.says(Cue::Race) || (column.says(Cue::LowWins) && !clock) ? Numbers::Ratings
                                                                                        : Numbers::Offered;
    }
    if (column.says(Cue::Grade)) {
        const bool schoolYear = column.wholeNumbers && column.highest <= 13;
        // A team's players are a few years apart, and their marks use most of a scale.
        if (schoolYear && column.highest - column.lowest < 4)
            return Numbers::Offered;
        return schoolYear ? Numbers::IfNothingElse : Numbers::Ratings;
    }
    if (column.says(Cue::Rank) && countsRows(column))
        return Numbers::IfNothingElse;
    static const Topic wish("wish");
    if (wish.fits(column.title) && column.highest <= 20 && !column.says(Cue::Paperwork))
        return Numbers::Wishes;
    if (skill)
        return Numbers::Ratings;
    // Under "Friend", numbers off any usual scale stand for players, though the file does not say for which.
    if (column.says(Cue::Age) || (column.says(Cue::Requests) && column.highest > 10))
        return Numbers::Offered;
    if (column.says(Cue::Paperwork) || column.ranges || looksLikeCodes(column) || (leading && countsRows(column)))
        return Numbers::Never;
    static const Topic sideMeasure("side-measure");
    if (sideMeasure.fits(column.title) && !column.says(Cue::LowWins))
        return Numbers::IfNothingElse;
    // "Goalkeeper" and "Team spirit" from 1 to 5 are ratings; "Division" and "Gender (1 = F)" are not.
    static const Topic post("keeper");
    const bool flags = column.holdsFlags();
    const bool grouping = hasCue(column.title.section(u' ', -1), Cue::Category) ||
                          (column.says(Cue::Category) && column.distinct <= 2 && hasDigit(column.title));
    if (grouping && column.wholeNumbers && !column.says(Cue::Rater) && (flags || !post.fits(column.title)))
        return Numbers::Groups;
    if (!column.says(Cue::Rater) && !column.says(Cue::LowWins) && numbersGroups(column))
        return column.lowest > 10 ? Numbers::Offered : Numbers::IfNothingElse;
    const bool constant = column.distinct == 1 && column.filled.size() >= 6;
    const bool serial = leading && column.wholeNumbers && column.distinct == column.cells.size() &&
                        (column.lowest > 100 || (column.title.isEmpty() && beforeNames));
    // Small numbers may rise evenly because the players are listed in the order of their ratings.
    const bool running = column.lowest > 100 && column.values.size() > 5 && risesEvenly(column);
    return flags || constant || serial || running ? Numbers::IfNothingElse : Numbers::Ratings;
}

bool ranksChoices(const QList<ColumnFacts>& facts, const QList<qsizetype>& columns) {
    if (columns.size() < 3)
        return false;
    qsizetype rankings = 0;
    const qsizetype rows = facts[columns.front()].numbers.size();
    for (qsizetype row = 0; row < rows; ++row) {
        QList<double> places;
        for (const qsizetype column : columns) {
            if (const Rating place = facts[column].numbers[row])
                places << *place;
        }
        std::ranges::sort(places);
        qsizetype inTurn = 0;
        while (inTurn < places.size() && places.at(inTurn) == static_cast<double>(inTurn + 1))
            ++inTurn;
        rankings += inTurn == places.size() && inTurn >= 3 ? 1 : 0;
    }
    return rows >= 6 && rankings * 5 >= rows * 4;
}

} // namespace evensides
