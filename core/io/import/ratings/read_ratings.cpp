#include "core/io/import/ratings/read_ratings.h"

#include "core/io/import/ratings/cell_numbers.h"
#include "core/io/import/ratings/rank_ladders.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QHash>

#include <algorithm>

namespace evensides {
namespace {

Rating levelOf(const QString& cell, const QStringList& levels) {
    const QString word = cell.simplified();
    const QString key = levelKey(word);
    const auto rank = readRank(word);
    QList<Rating> meant;
    for (qsizetype at = 0; at < levels.size(); ++at) {
        const QString level = levels[at].simplified();
        if (key == levelKey(level))
            return static_cast<double>(at + 1);
        const auto step = rank ? readRank(level) : std::nullopt;
        if ((rank && step && rank->covers(*step)) || abbreviates(word, level))
            meant << static_cast<double>(at + 1);
    }
    return meanRating(meant);
}

} // namespace

Rating readRating(const QString& cell, const QStringList& levels, QChar decimalMark) {
    if (const Rating level = levels.isEmpty() ? std::nullopt : levelOf(cell, levels))
        return level;
    const auto number = readNumber(cell, decimalMark);
    // Between two words, an edited rating is written as a number.
    if (!number || (!levels.isEmpty() && (number->value < 1 || number->value > static_cast<double>(levels.size()))))
        return {};
    return number->value;
}

QList<Rating> readWords(const QStringList& cells, const QStringList& levels, QChar decimalMark) {
    QHash<QString, Rating> known;
    QList<Rating> ratings;
    ratings.reserve(cells.size());
    for (const QString& cell : cells) {
        auto found = known.constFind(cell);
        if (found == known.constEnd())
            found = known.insert(cell, readRating(cell, levels, decimalMark));
        ratings << *found;
    }
    return ratings;
}

QList<Rating> readRatings(const ImportPlan& plan, qsizetype column) {
    const PlannedColumn& planned = plan.columns[column];
    QList<Rating> ratings = readWords(plan.cellsOf(column), planned.levels, plan.decimalMark);
    for (qsizetype row = 0; row < ratings.size(); ++row) {
        Rating& rating = ratings[row];
        const QStringList& cells = plan.players[row].cells;
        if (!rating)
            continue;
        if (planned.blanks.contains(*rating))
            rating.reset();
        else if (planned.plusIsBelowZero && cells[column].startsWith(u'+'))
            rating = 0 - *rating;
        else if (planned.inchesAt && *rating < 9)
            rating = *rating * 12 + readRating(cells[*planned.inchesAt], {}, plan.decimalMark).value_or(0);
    }
    return ratings;
}

Rating meanRating(const QList<Rating>& ratings) {
    double sum = 0;
    int count = 0;
    for (const Rating& rating : ratings) {
        sum += rating.value_or(0);
        count += rating ? 1 : 0;
    }
    return count > 0 ? Rating(sum / count) : std::nullopt;
}

std::optional<qsizetype> feetBeside(const ImportPlan& plan, qsizetype column) {
    static const Topic feet("feet");
    static const Topic inches("inches");
    if (!inches.fits(foldTitle(plan.columns[column].title)))
        return {};
    const auto found = std::ranges::find_if(
        plan.columns, [](const PlannedColumn& other) { return feet.fits(foldTitle(other.title)); });
    // A whole height in inches tells the measure a second time, and is no remainder.
    const bool remainders = std::ranges::all_of(plan.players, [&](const SourceRow& row) {
        return readRating(row.cells[column], {}, plan.decimalMark).value_or(0) <= 12;
    });
    return found != plan.columns.end() && remainders ? std::optional(found - plan.columns.begin()) : std::nullopt;
}

} // namespace evensides
