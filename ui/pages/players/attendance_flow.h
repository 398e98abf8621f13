#pragma once

#include "ui/document/document.h"
#include "ui/shell/message_bar.h"

namespace evensides {

/// Ticks those whom a chat message or a list names and unticks the rest, as one undo step, and gives the news. Asks
/// only if a name is new or doubtful. Empty if the user cancels.
std::optional<Message> pasteAttendance(QWidget* parent, Document& document, const QString& text);

enum class ListPaste { AsAttendance, IntoCells, Cancel };
/// For a list of names that is about to be pasted over players.
ListPaste askAboutPastedNames(QWidget* parent);

} // namespace evensides
