#pragma once

#include "core/io/import/import_plan.h"
#include "core/io/import/words/title_cues.h"

namespace evensides {

/// What a column holds, judged by an even sample of its cells.
struct ColumnFacts {
    ColumnFacts(const ImportPlan& plan, qsizetype column);

    bool says(Cue cue) const { return hasCue(title, cue); }
    /// Most of the filled cells are numbers, or a rating's other cells are a stock word or two, such as "new".
    bool isNumeric() const { return !values.isEmpty() && (values.size() * 5 >= filled.size() * 3 || sparse); }
    bool isMostlyDistinct() const { return distinct * 5 >= filled.size() * 3; }
    bool holdsFlags() const { return isNumeric() && wholeNumbers && lowest >= 0 && highest <= 1; }
    /// Of the filled cells.
    template <class Test>
    double share(Test test) const {
        qsizetype count = 0;
        for (const QString& cell : filled)
            count += test(cell) ? 1 : 0;
        return filled.isEmpty() ? 0 : static_cast<double>(count) / static_cast<double>(filled.size());
    }

    /// As `foldTitle` gives it; empty if the file gives none.
    QString title;
    /// The sample: the same rows for every column.
    QStringList cells;
    /// The sample has every so many rows of the plan.
    qsizetype step = 1;
    QList<Rating> numbers;
    /// Without the blanks.
    QStringList filled;
    QList<double> values;
    qsizetype distinct = 0;
    double lowest = 0;
    double highest = 0;
    bool wholeNumbers = true;
    bool money = false;
    bool durations = false;
    bool ranges = false;
    bool sparse = false;
};

} // namespace evensides
