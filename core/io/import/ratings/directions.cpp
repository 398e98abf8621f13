#include "core/io/import/ratings/directions.h"

#include "core/io/import/columns/questions.h"
#include "core/io/import/ratings/rating_statistics.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/folding.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace evensides {
namespace {

/// Labels such as "1 - Excellent" and "5 - Poor" show the direction.
bool labelsFall(const QList<CellNumber>& numbers) {
    QMap<double, int> standings;
    for (const CellNumber& number : numbers) {
        if (const auto standing = wordStanding(number.words))
            standings.insert(number.value, *standing);
    }
    return standings.size() > 1 && standings.first() > standings.last();
}

/// 1, 1, 3, 4: each is one more than the number of those before it.
bool arePlaces(const QList<double>& sorted) {
    for (qsizetype at = 0; at < sorted.size(); ++at) {
        if (sorted[at] != static_cast<double>(at + 1) && (at == 0 || sorted[at] != sorted[at - 1]))
            return false;
    }
    return sorted.size() > 5 && sorted.back() > 5;
}

/// A stopwatch gives 4.87, and a coach who rates a sprint gives 4 or 4.5.
bool isRaceTime(const ColumnFacts& column) {
    const auto isFine = [](double value) { return 2 * value != std::floor(2 * value); };
    return column.says(Cue::Race) && !column.says(Cue::Skill) && column.lowest > 1.5 &&
           std::ranges::count_if(column.values, isFine) * 2 > column.values.size();
}

bool speaksOfGolf(const ImportPlan& plan) {
    static const Topic golf("golf");
    return std::ranges::any_of(plan.columns,
                               [](const PlannedColumn& column) { return golf.fits(foldTitle(column.title)); });
}

/// A score over nine or eighteen holes.
bool countsStrokes(const ImportPlan& plan, const ColumnFacts& column) {
    static const Topic strokes("strokes");
    return column.lowest >= 27 && column.highest <= 140 && strokes.fits(column.title) && speaksOfGolf(plan);
}

/// The mean standard score in the other skills that can be trusted so far, each turned so that higher is better.
/// Empty unless they are two, or one whose direction is plain.
QList<Rating> strengthsBeside(const SkillDirection& own, const QList<SkillDirection>& directions,
                              SkillDirection::Trust least) {
    constexpr qsizetype mostCompared = 12;
    QList<QList<Rating>> scores;
    bool enough = own.trust < SkillDirection::Usual;
    for (const SkillDirection& other : directions) {
        if (other.column == own.column || other.trust < least || scores.size() == mostCompared)
            continue;
        enough = enough || other.trust == SkillDirection::Plain || !scores.isEmpty();
        scores << other.scores;
        for (Rating& score : scores.back())
            score = score && other.lowerIsBetter ? Rating(-*score) : score;
    }
    return enough ? rowMeans(scores) : QList<Rating>();
}

/// 1 if the column rises with `strengths` by more than chance explains, -1 if it falls, and otherwise 0.
int runsWith(const SkillDirection& direction, const QList<Rating>& strengths, double least) {
    const auto [r, rows] = correlate(direction.scores, strengths);
    const bool telling = rows >= 6 && std::abs(r) >= least &&
                         std::abs(r) * std::sqrt(rows - 2) >= 3 * std::sqrt(std::max(1 - r * r, 0.0));
    return telling ? static_cast<int>(std::copysign(1, r)) : 0;
}

void askAboutDirection(ImportPlan& plan, qsizetype at) {
    const PlannedColumn column = plan.columns.at(at);
    const ColumnFacts facts(plan, at);
    const bool lower = column.scale.lowerIsBetter;
    const QString low = Text::tr("Lower is better");
    const QString high = Text::tr("Higher is better");
    ask(plan, Doubt::Direction, {column.title},
        Text::tr("In “%1”, which is better: “%2” or “%3”?")
            .arg(column.title, QString::number(facts.lowest, 'g', 12), QString::number(facts.highest, 'g', 12)),
        {{lower ? low : high, {}},
         columnAnswer(lower ? high : low, {column.title}, {.lowerIsBetter = !lower}),
         columnAnswer(Text::tr("It is no rating"), {column.title}, {.role = ColumnRole::Other})});
}

} // namespace

bool holdsHandicaps(const ImportPlan& plan, const ColumnFacts& column) {
    static const Topic handicap("handicap");
    static const Topic index("golf-index");
    if (!index.fits(column.title) || column.highest > 54)
        return handicap.fits(column.title);
    // Only golfers give a plus to some numbers and no sign to the rest.
    const double plus = column.share([](const QString& cell) { return cell.startsWith(u'+'); });
    return speaksOfGolf(plan) || (plus > 0 && plus < 0.5 && column.lowest >= 0);
}

bool plusMeansBelowZero(const ImportPlan& plan, const ColumnFacts& column) {
    // Where some are below 0, or all have the sign, a plus is only a sign.
    return holdsHandicaps(plan, column) && column.lowest >= 0 &&
           column.share([](const QString& cell) { return cell.startsWith(u'+'); }) < 1;
}

SkillDirection readDirection(const ImportPlan& plan, qsizetype column, const ColumnFacts& facts,
                             const QList<double>& sorted, const QList<CellNumber>& worded) {
    static const Topic bothWays("either-direction");
    // A "ranking" that many players share is a rating, unless it skips the places of those who are tied.
    const bool places = facts.says(Cue::Rank) && facts.wholeNumbers &&
                        (facts.distinct * 5 >= facts.filled.size() * 4 || arePlaces(sorted)) &&
                        sorted.back() <= 3.0 * static_cast<double>(plan.players.size());
    const bool timed = facts.durations || isRaceTime(facts) ||
                       (!worded.isEmpty() && worded.front().words.startsWith(u's') &&
                        worded.front().form == CellNumber::Form::Measured && !worded.front().words.startsWith(u"sea"));
    SkillDirection direction{.column = column, .ownRange = places || timed, .scores = standardScores(facts.numbers)};
    const bool plain = places || timed || facts.says(Cue::OneIsBest) || labelsFall(worded);
    const bool strokes = countsStrokes(plan, facts);
    const bool labelled = !worded.isEmpty() && wordStanding(worded.front().words);
    direction.lowerIsBetter = plain || strokes || facts.says(Cue::LowWins) || holdsHandicaps(plan, facts);
    const bool eitherWay = bothWays.fits(facts.title) && (direction.lowerIsBetter || sorted.back() <= 6);
    if (!plain && !labelled && facts.distinct > 1 &&
        (strokes || eitherWay || (facts.says(Cue::Rank) && sorted.back() < 100)))
        direction.trust = SkillDirection::Doubtful;
    else if (direction.lowerIsBetter || labelled)
        direction.trust = SkillDirection::Plain;
    else if (facts.says(Cue::Skill) || facts.says(Cue::Rater))
        direction.trust = SkillDirection::Usual;
    return direction;
}

void settleDirections(ImportPlan& plan, QList<SkillDirection> directions, const QList<ColumnChoice>& choices) {
    for (SkillDirection& direction : directions) {
        if (const auto chosen = choices[direction.column].lowerIsBetter) {
            direction.lowerIsBetter = *chosen;
            direction.trust = SkillDirection::Plain;
        }
    }
    for (const SkillDirection& direction : std::as_const(directions)) {
        const QList<Rating> strengths = strengthsBeside(direction, directions, SkillDirection::Usual);
        bool lower = direction.lowerIsBetter;
        bool doubtful = false;
        if (direction.trust == SkillDirection::Doubtful) {
            const int way = runsWith(direction, strengths, 0.5);
            lower = way == 0 ? lower : way < 0;
            doubtful = way == 0;
        } else if (direction.trust == SkillDirection::Unknown) {
            // Among columns that are all unknown, the odd one out is asked about but not turned.
            doubtful = runsWith(direction,
                                strengths.isEmpty() ? strengthsBeside(direction, directions, SkillDirection::Unknown)
                                                    : strengths,
                                0.6) < 0;
            lower = runsWith(direction, strengths, 0.8) < 0;
        } else if (direction.trust == SkillDirection::Usual) {
            doubtful = runsWith(direction, strengths, 0.75) < 0;
        }
        PlannedColumn& column = plan.columns[direction.column];
        column.scale.lowerIsBetter = lower;
        if (doubtful)
            askAboutDirection(plan, direction.column);
        else if (lower && !choices[direction.column].lowerIsBetter)
            plan.warnings << Text::tr("In “%1”, lower is taken to be better.").arg(column.title);
    }
}

} // namespace evensides
