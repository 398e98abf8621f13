#pragma once

#include "core/io/import/import_plan.h"

namespace evensides {

/// More at once would be skipped unread.
constexpr qsizetype mostQuestions = 3;

/// What a question about columns doubts, from what changes the teams most. Questions about the rows come before all.
enum class Doubt { Links, Words, Direction, Counted, Blank, Plays, Level, Ladder, DecimalMark, Twice, Offered };

void ask(ImportPlan& plan, Doubt doubt, const QStringList& about, const QString& text,
         const QList<ImportAnswer>& answers);
ImportAnswer columnAnswer(const QString& text, const QStringList& titles, const ColumnChoice& choice);
/// One question for all these columns, which can also be answered for each of a few. `cells` are those of the first.
void askAboutSkills(ImportPlan& plan, Doubt doubt, const QStringList& titles, const QStringList& cells, bool counted);
/// Drops the settled ones, and orders the rest.
void rankQuestions(ImportPlan& plan);

/// The text of the answer that changes nothing.
QString answerInForce(const ImportQuestion& question);

/// The first few that differ, each shortened and in quotation marks.
QString quoteCells(const QStringList& cells, qsizetype most = 3);

/// Whatever `change` sets takes the place of what was set.
ColumnChoice withChange(ColumnChoice choice, const ColumnChoice& change);
ImportOptions withAnswer(ImportOptions options, const ImportQuestion& question, qsizetype answer);

} // namespace evensides
