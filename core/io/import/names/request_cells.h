#pragma once

#include "core/io/import/names/name_index.h"

namespace evensides {

/// One person named in a cell.
struct Mention {
    QString text;
    NameMatch match;
};

/// Splits a cell of requests, or of players to avoid, into the people that it names. Answers that name nobody give
/// none. Nothing is certain in a request that also says "not", nor where a player to avoid is asked for.
QList<Mention> readMentions(const QString& cell, const NameIndex& index, PlayerId asker, LinkKind kind);

} // namespace evensides
