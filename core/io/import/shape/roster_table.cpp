#include "core/io/import/shape/roster_table.h"

#include "core/io/import/shape/table_shapes.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>

namespace evensides {
namespace {

bool hasRole(const ImportPlan& plan, ColumnRole role) {
    return std::ranges::find(plan.columns, role, &PlannedColumn::role) != plan.columns.end();
}

/// What the sheet has counts most, and then the order of magnitude of its rows.
int sheetMerit(const SourceTable& table, bool withTeams) {
    const ImportPlan plan = planImport(table, {});
    if (plan.players.isEmpty())
        return table.rows.isEmpty() ? 0 : 1;
    const bool named = hasRole(plan, ColumnRole::Name) || hasRole(plan, ColumnRole::FirstName);
    int merit = 2 + (named ? 20 : 0) + (hasRole(plan, ColumnRole::Skill) ? 20 : 0) + (plan.headerRow > 0 ? 10 : 0);
    merit += withTeams && named && hasRole(plan, ColumnRole::Team) ? 100 : 0;
    // Of two seasons' sheets, the one that was last worked on.
    merit += (table.inFront ? 2 : 0) - (table.hidden ? 25 : 0);
    // Team sheets repeat their titles for every team.
    merit -= plan.skipped.size() * 10 > plan.players.size() && plan.skipped.size() > 3 ? 5 : 0;
    for (qsizetype rows = plan.players.size(); rows >= 4; rows /= 4)
        ++merit;
    return merit;
}

} // namespace

SourceTable readRosterTable(const TableSource& source, const ImportOptions& options, bool withTeams) {
    const QStringList sheets = options.sheet.isEmpty() ? sheetNames(source) : QStringList();
    if (sheets.size() <= 1)
        return tidyRosterTable(readTable(source, {options.sheet, options.encoding, options.separator}),
                               options.separator.has_value());

    SourceTable best;
    int bestMerit = std::numeric_limits<int>::min();
    std::optional<InputError> failure;
    for (const QString& sheet : sheets.mid(0, limits::sheetsCompared)) {
        try {
            SourceTable table = tidyRosterTable(readTable(source, {.sheet = sheet}));
            if (const int merit = sheetMerit(table, withTeams); merit > bestMerit) {
                bestMerit = merit;
                best = std::move(table);
            }
        } catch (const InputError& error) {
            failure.emplace(Text::tr("Sheet “%1”: %2").arg(sheet, error.message()));
            break;
        }
        // Reading on would take long, and a sheet of this size is hardly a side table.
        if (best.rows.size() > 2000)
            break;
    }
    if (failure && best.rows.size() < 2)
        throw InputError(*failure);
    if (failure)
        best.warnings << failure->message();
    best.warnings
        << Text::tr("Read the sheet “%1”, one of %n.", nullptr, static_cast<int>(sheets.size())).arg(best.sheet);
    return best;
}

} // namespace evensides
