#include "core/io/import/ratings/odd_ratings.h"

#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/io/list_some.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <array>

namespace evensides {
namespace {

bool isTitledAsSkill(const PlannedColumn& column) {
    constexpr std::array cues{Cue::Skill, Cue::Grade, Cue::Rank, Cue::LowWins, Cue::Race, Cue::Tally, Cue::Rater};
    const QString title = foldTitle(column.title);
    return std::ranges::any_of(cues, [&](Cue cue) { return hasCue(title, cue); });
}

} // namespace

QStringList outlierNotes(const QString& title, const QList<double>& sorted) {
    const qsizetype count = sorted.size();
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

    QStringList notes;
    if (farBelow) {
        notes << Text::tr("In “%1”, %2 is far below every other rating. Is it a slip?")
                     .arg(title, QLocale().toString(lowest));
    }
    if (farAbove) {
        notes << Text::tr("In “%1”, %2 is far above every other rating. Is it a slip?")
                     .arg(title, QLocale().toString(highest));
    }
    return notes;
}

QStringList unlikelySkillNotes(const ImportPlan& plan, const QList<ColumnChoice>& choices) {
    constexpr double widestUsualScale = 10;
    bool hasUsualRatings = false;
    QStringList unlikely;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        const PlannedColumn& column = plan.columns[at];
        if (column.role != ColumnRole::Skill)
            continue;
        if (column.scale.maximum <= widestUsualScale)
            hasUsualRatings = hasUsualRatings || isTitledAsSkill(column);
        else if (!choices[at].role && column.levels.isEmpty() && !column.fullMarks && !isTitledAsSkill(column))
            unlikely << column.title;
    }
    if (!hasUsualRatings || unlikely.isEmpty())
        return {};
    return {Text::tr("These columns count as skills, but are on another scale than the ratings. Check them: %1.")
                .arg(listSome(unlikely, 20))};
}

} // namespace evensides
