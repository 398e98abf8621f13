#include "core/io/import/shape/read_shape.h"

#include "core/io/import/shape/player_rows.h"
#include "core/io/import/shape/repeated_rows.h"
#include "core/io/import/shape/table_header.h"
#include "core/support/text.h"

namespace evensides {
namespace {

ImportQuestion whichSheet(const SourceTable& table) {
    constexpr qsizetype mostRivals = 4;
    ImportQuestion question{"sheet",
                            Text::tr("Both “%1” and “%2” list players: which sheet is the roster?")
                                .arg(table.sheet, table.rivalSheets.front()),
                            {{table.sheet, {}}}};
    for (const QString& sheet : table.rivalSheets.mid(0, mostRivals))
        question.answers.append({sheet, {.sheet = sheet}});
    return question;
}

} // namespace

void readShape(const SourceTable& table, const ImportOptions& options, ImportPlan& plan) {
    if (!table.rivalSheets.isEmpty())
        plan.questions << whichSheet(table);
    splitAtHeader(table, options, plan);
    setAsideOtherRows(plan, options.playerRows);
    mergeRepeatedRows(plan, options);
}

} // namespace evensides
