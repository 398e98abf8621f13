#pragma once

#include "core/io/import/import_preview.h"
#include "core/roster/roster.h"

namespace evensides {

struct CellChange {
    PlayerId player;
    QString column;
    QString before;
    QString inFile;
    /// The user had changed this cell too, and their text stays.
    bool keptEdit = false;
};

struct RosterUpdate {
    /// With the file's news. Those who are gone are still in it, but do not play.
    Roster roster;
    QList<PlayerId> added;
    QList<CellChange> changes;
    /// Came from a file, and are not in this one. Players who were typed in are never gone.
    QList<PlayerId> gone;
    QStringList addedColumns;
    /// Not in the file, and left as they are.
    QStringList missingColumns;

    QStringList warnings;
};

struct UpdatePreview {
    /// How the file was read, or why it could not be. It has no `result`.
    ImportPreview file;
    std::optional<RosterUpdate> update;
};

/// Merges a newer version of the roster's file; of a workbook, unless the options name one, the sheet that is most like
/// the roster. A cell takes the file's text only where the file has changed and the user has not. Ids stay, so rules
/// and teams still hold. Never throws InputError; it is an error too if no player is in both.
UpdatePreview previewUpdate(const Roster& roster, const TableSource& source, const ImportOptions& options = {});

} // namespace evensides
