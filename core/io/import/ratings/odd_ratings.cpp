#include "core/io/import/ratings/odd_ratings.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/columns/questions.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace evensides {
namespace {

bool isTitledAsSkill(const PlannedColumn& column) {
    constexpr std::array cues{Cue::Skill, Cue::Grade, Cue::Rank, Cue::LowWins, Cue::Race, Cue::Tally, Cue::Rater};
    const QString title = foldTitle(column.title);
    return std::ranges::any_of(cues, [&](Cue cue) { return hasCue(title, cue); });
}

bool isUsualCode(double value) {
    constexpr std::array codes{0.0, -1.0, -9.0, -99.0, -999.0, 99.0, 999.0, 9999.0};
    return std::ranges::find(codes, value) != codes.end();
}

/// Ratings such as Elo's begin far from 0, where points that were earned begin at it.
bool hasZerosApart(const QList<double>& sorted) {
    const auto rated = std::ranges::upper_bound(sorted, 0.0);
    return sorted.front() == 0 && sorted.end() - rated >= 3 && *rated >= 100 && *rated * 8 >= sorted.back();
}

QList<double> farValues(const QList<double>& sorted) {
    const qsizetype count = sorted.size();
    if (hasZerosApart(sorted))
        return {0.0};
    if (count < 5)
        return {};
    // A code may stand in several rows, so a rare value at either end is held against the range of the rest.
    const auto rareRows = [&](double value) {
        const qsizetype rows = sorted.count(value);
        return rows == 1 || 4 * rows <= count ? rows : 0;
    };
    const double lowest = sorted.front();
    const double highest = sorted.back();
    const double usualLow = sorted[rareRows(lowest)];
    const double usualHigh = sorted[count - 1 - rareRows(highest)];
    const bool farBelow = lowest < 0 && (usualLow >= 1 || (usualLow >= 0 && -lowest > 3 * usualHigh));
    const bool farAbove = (lowest >= 0 || farBelow) && usualHigh >= 3 && highest > (count >= 8 ? 3 : 10) * usualHigh;

    QList<double> outliers;
    if (farBelow)
        outliers << lowest;
    if (farAbove)
        outliers << highest;
    return outliers;
}

} // namespace

QList<double> likelyCodes(const QList<double>& sorted) {
    const QList<double> outliers = sorted.isEmpty() ? QList<double>() : farValues(sorted);
    return std::ranges::all_of(outliers, isUsualCode) ? outliers : QList<double>();
}

void judgeOddRatings(ImportPlan& plan, qsizetype column, const QList<double>& sorted) {
    const QList<double> outliers = farValues(sorted);
    if (outliers.isEmpty())
        return;
    const bool codes = std::ranges::all_of(outliers, isUsualCode);
    plan.columns[column].blanks = codes ? outliers : QList<double>();
    const QString title = plan.columns.at(column).title;
    QStringList odd;
    for (const double value : outliers)
        odd << QString::number(value, 'g', 12);
    QList<double> usual = sorted;
    usual.removeIf([&](double value) { return outliers.contains(value); });
    const QString blank = Text::tr("It means no rating");
    const QString written = Text::tr("Count it as written");
    ask(plan, Doubt::Blank, QStringList{title} + odd,
        Text::tr("In “%1”, does %2 stand for no rating, so far from the others such as %3?")
            .arg(title, quoteCells(odd), quoteCells({QString::number(usual.value(usual.size() / 2), 'g', 12)})),
        {{codes ? blank : written, {}},
         columnAnswer(codes ? written : blank, {title}, {.blanks = codes ? QList<double>() : outliers})});
}

void askAboutUnlikelySkills(ImportPlan& plan, const QList<ColumnChoice>& choices) {
    constexpr double widestUsualScale = 10;
    // One with the title of a rating, or two without, set the standard. Any one will do for numbers wholly beyond it.
    int usualRatings = 0;
    bool beyond = false;
    QStringList unlikely;
    QStringList cells;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        const PlannedColumn& column = plan.columns.at(at);
        if (column.role != ColumnRole::Skill)
            continue;
        if (column.scale.minimum >= 0 && column.scale.maximum <= widestUsualScale) {
            usualRatings += isTitledAsSkill(column) ? 2 : 1;
        } else if (!choices[at].role && column.levels.isEmpty() && !column.fullMarks && !column.inchesAt &&
                   !isTitledAsSkill(column)) {
            cells = unlikely.isEmpty() ? plan.cellsOf(at) : cells;
            unlikely << column.title;
            beyond = beyond || ColumnFacts(plan, at).lowest > widestUsualScale;
        }
    }
    if (usualRatings >= (beyond ? 1 : 2) && !unlikely.isEmpty())
        askAboutSkills(plan, Doubt::Counted, unlikely, cells, true);
}

} // namespace evensides
