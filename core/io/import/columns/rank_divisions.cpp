#include "core/io/import/columns/rank_divisions.h"

#include "core/io/import/ratings/rank_ladders.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

bool holdsDivisions(const ColumnFacts& column) {
    static const Topic title("rank-division");
    static const QRegularExpression division("^(?:[1-5]|I{1,3}|I?V)$", QRegularExpression::CaseInsensitiveOption);
    return title.fits(column.title) && column.share([](const QString& cell) { return cell.contains(division); }) > 0.8;
}

bool holdsTiers(const ColumnFacts& column) {
    return !column.isNumeric() && !laddersFor(distinctWords(column.filled)).isEmpty();
}

} // namespace

void setAsideDivisions(RoleDraft& draft) {
    for (const qsizetype at : draft.freeColumns()) {
        if (!holdsDivisions(draft.facts.at(at)))
            continue;
        const auto tiers = std::ranges::find_if(std::as_const(draft.facts), holdsTiers);
        if (tiers == draft.facts.cend())
            return;
        draft.roles[at] = ColumnRole::Other;
        draft.plan.columns[at].note = Text::tr("“%1” divides the tiers of “%2”, and only the tiers are counted.")
                                          .arg(draft.titleOf(at), draft.titleOf(tiers - draft.facts.cbegin()));
    }
}

} // namespace evensides
