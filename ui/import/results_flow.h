#pragma once

#include "ui/document/document.h"
#include "ui/shell/message_bar.h"

namespace evensides {

/// Adds the games of a log as one undo step, and gives the news. Empty if the user cancels, or has been told why the
/// file cannot be read.
std::optional<Message> importResultsFile(QWidget* parent, Document& document, const QString& path);

} // namespace evensides
