#pragma once

#include "app/cli/arguments.h"
#include "core/io/import/import_options.h"

namespace evensides::cli {

/// Throws InputError for a value that cannot be read.
ImportOptions importOptions(const ReadingFlags& flags);
/// The words of a command line that `importOptions` reads as this change.
QStringList flagsFor(const ImportOptions& change);
/// The question, and under it each answer with the flags that apply it, quoted for a shell.
QStringList questionLines(const ImportQuestion& question);

} // namespace evensides::cli
