#pragma once

#include "tests/core/io/import/reading.h"

/// A file as the preview shows it.
namespace evensides::test {

using Grid = QList<QStringList>;

inline ImportPlan planOfText(const QString& text, const ImportOptions& options = {}) {
    return previewImport({"typed.csv", text.toUtf8()}, options).plan.value();
}

/// The titles, and then a row for each player.
inline Grid gridOf(const QString& text, const ImportOptions& options = {}) {
    const ImportPlan plan = planOfText(text, options);
    Grid grid(1);
    for (const PlannedColumn& column : plan.columns)
        grid.front() << column.title;
    for (const SourceRow& row : plan.players)
        grid << row.cells;
    return grid;
}

inline std::string notesOnText(const QString& text, const ImportOptions& options = {}) {
    return planOfText(text, options).warnings.join(u'\n').toStdString();
}

inline std::optional<ImportQuestion> questionOn(const QString& topic, const ImportPlan& plan) {
    const auto question = std::ranges::find(plan.questions, topic, &ImportQuestion::topic);
    return question == plan.questions.end() ? std::nullopt : std::optional(*question);
}

} // namespace evensides::test
