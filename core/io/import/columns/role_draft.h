#pragma once

#include "core/io/import/columns/column_facts.h"

namespace evensides {

/// A plan while its roles are being found, with an entry in each list for each column.
struct RoleDraft {
    ImportPlan& plan;
    QList<ColumnFacts> facts;
    /// Empty until one is chosen or found.
    QList<std::optional<ColumnRole>> roles;

    QList<qsizetype> freeColumns() const {
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < roles.size(); ++column) {
            if (!roles[column])
                columns << column;
        }
        return columns;
    }
    const QString& titleOf(qsizetype column) const { return plan.columns.at(column).title; }
};

} // namespace evensides
