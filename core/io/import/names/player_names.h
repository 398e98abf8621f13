#pragma once

#include "core/roster/roster.h"

namespace evensides {

bool isNameRole(ColumnRole role);

/// Without a bullet, a tick or a list number: "12. Ada" is "Ada".
QString withoutListMark(const QString& name);

/// One word that a program made or a user chose, and no language has: "jp2041", "ada@example.org", "pale_heron".
bool looksLikeHandle(const QString& cell);

/// The name in a row of cells, under the columns of a plan or of a roster. Empty if the row has none.
template <class AnyColumn>
QString nameInCells(const QList<AnyColumn>& columns, const QStringList& cells) {
    QString given;
    QString family;
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const ColumnRole role = columns[column].role;
        const QString& cell = cells[column];
        if (role == ColumnRole::Name && !cell.isEmpty())
            return withoutListMark(cell.simplified());
        if (role == ColumnRole::FirstName)
            given += u' ' + withoutListMark(cell);
        else if (role == ColumnRole::LastName && cell != u"-")
            family += u' ' + withoutListMark(cell);
    }
    return (given + family).simplified();
}

/// The name that the player had in the file, before any edit.
QString nameInFile(const Roster& roster, const Player& player);

} // namespace evensides
