#include "core/io/import/shape/roster_table.h"

#include "core/io/import/shape/table_shapes.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/text.h"
#include "core/support/vocabulary.h"

#include <algorithm>
#include <functional>
#include <limits>

namespace evensides {
namespace {

bool hasRole(const ImportPlan& plan, ColumnRole role) {
    return std::ranges::find(plan.columns, role, &PlannedColumn::role) != plan.columns.end();
}

struct JudgedSheet {
    QString name;
    int merit = 0;
    /// Someone might well mean it for the roster.
    bool plausible = false;
};

/// Numbers under any title are taken for ratings, but those of dues and scores are not called so.
bool hasNamedSkill(const ImportPlan& plan) {
    return std::ranges::any_of(plan.columns, [](const PlannedColumn& column) {
        return column.role == ColumnRole::Skill && hasCue(foldTitle(column.title), Cue::Skill);
    });
}

/// What the sheet has counts most, then what it is called, and then the order of magnitude of its rows.
JudgedSheet judgeSheet(const SourceTable& table, bool withTeams) {
    static const Topic rosterName("roster-sheet");
    static const Topic otherName("other-sheet");
    const ImportPlan plan = planImport(table, {});
    if (plan.players.isEmpty())
        return {table.sheet, table.rows.isEmpty() ? -100 : -99};
    const bool named = hasRole(plan, ColumnRole::Name) || hasRole(plan, ColumnRole::FirstName);
    int merit = (named ? 20 : 0) + (hasRole(plan, ColumnRole::Skill) ? 14 : 0) + (hasNamedSkill(plan) ? 6 : 0) +
                (plan.headerRow > 0 ? 10 : 0);
    merit += withTeams && named && hasRole(plan, ColumnRole::Team) ? 100 : 0;
    const QString name = foldTitle(table.sheet);
    const bool aside = otherName.fits(name) && !rosterName.fits(name);
    merit += (rosterName.fits(name) ? 4 : 0) - (aside ? 15 : 0);
    // Of two seasons' sheets, the one that was last worked on.
    merit += (table.inFront ? 2 : 0) - (table.hidden ? 25 : 0);
    // Team sheets repeat their titles for every team.
    const bool blocks = plan.skipped.size() * 10 > plan.players.size() && plan.skipped.size() > 3;
    merit -= blocks ? 5 : 0;
    for (qsizetype rows = plan.players.size(); rows >= 4; rows /= 4)
        ++merit;
    return {table.sheet, merit, named && !aside && !blocks && !table.hidden && plan.players.size() > 1};
}

QStringList rivalsOf(const JudgedSheet& best, QList<JudgedSheet> sheets) {
    // A sheet that lacks only the best one's ratings is further behind than this.
    constexpr int close = 14;
    std::ranges::stable_sort(sheets, std::greater(), &JudgedSheet::merit);
    QStringList rivals;
    for (const JudgedSheet& sheet : std::as_const(sheets)) {
        if (sheet.plausible && sheet.name != best.name && sheet.merit > best.merit - close)
            rivals << sheet.name;
    }
    return rivals;
}

} // namespace

SourceTable readRosterTable(const TableSource& source, const ImportOptions& options, bool withTeams) {
    const QStringList sheets = options.sheet.isEmpty() ? sheetNames(source) : QStringList();
    if (sheets.size() <= 1)
        return tidyRosterTable(readTable(source, {options.sheet, options.encoding, options.separator}),
                               options.separator.has_value());

    SourceTable best;
    JudgedSheet leader{.merit = std::numeric_limits<int>::min()};
    QList<JudgedSheet> judged;
    std::optional<InputError> failure;
    for (const QString& sheet : sheets.mid(0, limits::sheetsCompared)) {
        try {
            SourceTable table = tidyRosterTable(readTable(source, {.sheet = sheet}));
            judged << judgeSheet(table, withTeams);
            if (judged.back().merit > leader.merit) {
                leader = judged.back();
                best = std::move(table);
            }
        } catch (const InputError& error) {
            failure.emplace(Text::tr("Sheet “%1”: %2").arg(sheet, error.message()));
            break;
        }
        // Reading on would take long, and a sheet of this size is hardly a side table.
        if (best.rows.size() > 2000 && leader.plausible)
            break;
    }
    if (failure && best.rows.size() < 2)
        throw InputError(*failure);
    if (failure)
        best.warnings << failure->message();
    best.rivalSheets = judged.isEmpty() ? QStringList() : rivalsOf(leader, judged);
    best.warnings
        << Text::tr("Read the sheet “%1”, one of %n.", nullptr, static_cast<int>(sheets.size())).arg(best.sheet);
    return best;
}

} // namespace evensides
