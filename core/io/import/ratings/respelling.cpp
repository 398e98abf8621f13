#include "core/io/import/ratings/respelling.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

namespace evensides {

void respellByTitle(ImportPlan& plan) {
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression dashed(R"(^([3-7])-(0?\d|1[01])$)");
    static const QRegularExpression none("^(none)$", anyCase);
    static const QRegularExpression noTime("^(none|never(?: played)?|no experience|first (?:season|time|year))$",
                                           anyCase);
    static const QRegularExpression scratch("^(scr(?:atch)?)$", anyCase);
    static const Topic handicap("handicap");
    const QString asZero = R"(\1 (0))";
    for (qsizetype column = 0; column < plan.columns.size(); ++column) {
        const QString title = foldTitle(plan.columns.at(column).title);
        const auto respell = [&](const QRegularExpression& typed, const QString& meant) {
            for (SourceRow& row : plan.players)
                row.cells[column].replace(typed, meant);
        };
        if (hasCue(title, Cue::Height)) {
            respell(dashed, R"(\1'\2")");
        } else if (handicap.fits(title)) {
            respell(scratch, asZero);
        } else if (hasCue(title, Cue::Experience)) {
            const ColumnFacts facts(plan, column);
            if (facts.isNumeric() || facts.ranges)
                respell(noTime, asZero);
            else if (!knownLevels(facts.filled).isEmpty())
                respell(none, asZero);
        }
    }
}

} // namespace evensides
