#pragma once

#include "core/io/table/table.h"

#include <optional>

namespace evensides {

/// Reads RFC 4180 text, and what people type in its place: any line end, spaces around quotes, stray quotes.
/// With no separator given, a first line "sep=;" names it, or else it is guessed. Throws InputError past a limit.
SourceTable parseDelimited(QStringView text, std::optional<QChar> separator = {}, int rowLimit = limits::rosterRows);

} // namespace evensides
