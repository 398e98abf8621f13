#include "core/io/import/columns/gender_column.h"

#include "core/io/import/columns/column_facts.h"
#include "core/support/vocabulary.h"

namespace evensides {
namespace {

bool holdsGenders(const ColumnFacts& column) {
    static const Topic female("female");
    static const Topic male("male");
    const double women = column.share([](const QString& cell) { return female.fits(foldText(cell)); });
    const double men = column.share([](const QString& cell) { return male.fits(foldText(cell)); });
    return women > 0 && men > 0 && women + men >= 0.85;
}

} // namespace

std::optional<qsizetype> genderColumn(const ImportPlan& plan) {
    static const Topic gender("gender");
    static const Topic notOwn("not-own-gender");
    std::optional<qsizetype> byValues;
    for (qsizetype at = 0; at < plan.columns.size(); ++at) {
        if (plan.columns[at].role != ColumnRole::Category)
            continue;
        const ColumnFacts column(plan, at);
        if (column.distinct < 2 || column.distinct > 12 || notOwn.fits(column.title))
            continue;
        if (gender.fits(column.title))
            return at;
        // M and F are midfielders and forwards under "Position", and "Boys" and "Girls" never meet under "Division".
        if (!byValues && !column.says(Cue::Category) && !column.says(Cue::SomeoneElse) && holdsGenders(column))
            byValues = at;
    }
    return byValues;
}

} // namespace evensides
