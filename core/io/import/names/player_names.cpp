#include "core/io/import/names/player_names.h"

#include <QRegularExpression>

namespace evensides {

bool isNameRole(ColumnRole role) {
    return role == ColumnRole::Name || role == ColumnRole::FirstName || role == ColumnRole::LastName;
}

QString withoutListMark(const QString& name) {
    // U+20E3 makes a key cap of the digit before it.
    static const QRegularExpression mark(
        R"(^(?:#?\d{1,4}\s*[.):–-]\s*|#?\d{1,3}\s+(?=\p{Lu}\p{Ll})|[-–*•·]\s+|)"
        R"((?:\d\x{fe0f}?\x{20e3}|[•■-◿→➡✓✔☑✅⚽🏀🏐👉🔹🔸🔟\x{fe0f}])++[\s.)-]*)(?=\p{L}))");
    return name.isEmpty() || name.front().isLetter() ? name : QString(name).remove(mark);
}

bool looksLikeHandle(const QString& cell) {
    static const QRegularExpression handle(R"(^(?=.*[\d@_.])\p{L}\S{1,80}$)");
    return cell.contains(handle);
}

QString nameInFile(const Roster& roster, const Player& player) {
    const QString name = nameInCells(roster.columns, player.fileCells);
    return name.isEmpty() ? player.name : name;
}

} // namespace evensides
