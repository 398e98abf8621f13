#pragma once

#include "core/io/table/table.h"

namespace evensides {

/// Gives each player a line of their own where the separator cut a chat log or a list, or names run on as in "Ada, Per,
/// Jo". Takes cells that are not cleaned yet, since the spaces around them are evidence.
SourceTable unwrapMessages(SourceTable table);

} // namespace evensides
