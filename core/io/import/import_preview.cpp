#include "core/io/import/import_preview.h"

#include "core/io/import/columns/column_facts.h"
#include "core/io/import/ratings/word_ratings.h"
#include "core/io/import/shape/roster_table.h"
#include "core/io/import/update/reading_record.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"
#include "core/support/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {

ImportPreview previewImport(const TableSource& source, const ImportOptions& options, const ImportPreview& earlier) {
    const bool sameTable = !earlier.table.rows.isEmpty() && options.sheet == earlier.options.sheet &&
                           options.encoding == earlier.options.encoding &&
                           options.separator == earlier.options.separator;
    ImportPreview preview{.options = options};
    preview.error = failureIn(source, [&] {
        preview.sheets = earlier.sheets.isEmpty() ? sheetNames(source) : earlier.sheets;
        preview.table = sameTable ? earlier.table : readRosterTable(source, options);
        preview.plan = planImport(preview.table, options);
        preview.result = buildRecordedProject(*preview.plan, source);
    });

    return preview;
}

ColumnChoice choiceOfRole(const ImportPlan& plan, qsizetype column, ColumnRole role) {
    constexpr qsizetype mostWords = 50;
    ColumnChoice choice{.role = role};
    if (role == ColumnRole::Skill && !ColumnFacts(plan, column).isNumeric())
        choice.levels = proposedLevels(plan.cellsOf(column)).mid(0, mostWords);
    return choice;
}

QString averagedSkillName(const ImportPlan& plan, const QStringList& titles) {
    if (titles.size() == 1)
        return titles.front();
    static const QRegularExpression gap(R"([\s_():,-]+)");
    QStringList shared = titles.value(0).split(gap, Qt::SkipEmptyParts);
    shared.removeIf([&](const QString& word) {
        return hasCue(foldTitle(word), Cue::Rater) ||
               !std::ranges::all_of(titles, [&](const QString& title) { return title.split(gap).contains(word); });
    });
    const QString name = shared.isEmpty() ? Text::tr("Rating") : shared.join(u' ');
    const bool taken = std::ranges::any_of(plan.columns, [&](const PlannedColumn& other) {
        return !titles.contains(other.title) && (other.skillName == name || other.title == name);
    });
    return taken ? titles.join(" + ") : name;
}

} // namespace evensides
