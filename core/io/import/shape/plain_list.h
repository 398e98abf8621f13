#pragma once

#include "core/io/table/table.h"

/// Players who were typed into a message, and not into a spreadsheet. Other tables come back as they are.
namespace evensides {

/// Gives each player a line of their own where the separator cut a chat log or a list, or names run on as in "Ada, Per,
/// Jo". Takes cells that are not cleaned yet, since the spaces around them are evidence.
SourceTable unwrapMessages(SourceTable table);

/// Gives columns to a table that has only one: lines such as "Ada Okoro - 4", "3. Per 2 (GK)" or "Jo ❌", cells on
/// lines of their own, and columns that are lined up with spaces.
SourceTable splitPlainList(SourceTable table);

} // namespace evensides
