#pragma once

#include "core/io/results/results_file.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "tests/support/printers.h"

#include <QFile>
#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace evensides::test {

inline Roster clubOf(const QStringList& names) {
    Roster roster;
    addColumn(roster, "Name", ColumnRole::Name);
    for (const QString& name : names)
        addPlayer(roster, name);
    return roster;
}

inline Roster smallClub() {
    return clubOf({"Ann Orr", "Bo Lee", "Cy Ray", "Di Fox"});
}

inline std::string namesOf(const Roster& roster, const QList<PlayerId>& players) {
    QStringList names;
    for (const PlayerId player : players)
        names << (roster.indexOf(player) ? roster.player(player).name : '?' + roster.season.formerPlayers[player]);
    return names.join(", ").toStdString();
}

inline ResultsImport importLog(Roster& roster, const QByteArray& bytes) {
    const QTemporaryDir folder;
    QFile file(folder.filePath("log.csv"));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
    file.close();
    return importResults(roster, file.fileName());
}

} // namespace evensides::test
