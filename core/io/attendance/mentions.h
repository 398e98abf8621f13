#pragma once

#include "core/io/player_finder.h"

namespace evensides::attendance {

enum class Reply {
    In,
    Out,
    /// A reserve, or a maybe.
    Waiting,
    /// They wrote something, but neither yes nor no.
    Unclear
};

struct Mention {
    QString name;
    Reply reply = Reply::In;
    /// As in "Sam +2".
    int guests = 0;
    /// It has a number, a bullet or an answer, or is the writer of a message, and so is surely a person.
    bool marked = false;
    bool numbered = false;
    /// Counts the messages.
    int message = 0;
    QString line;
};

struct Mentions {
    /// In the order in which they were written.
    QList<Mention> people;
    /// The lines in which nobody was found, other than headings.
    QStringList passedOver;
};

/// Who a chat or a list speaks of, and what it says of them. The finder only helps to tell names from other words.
Mentions findMentions(const QString& text, const PlayerFinder& finder);

} // namespace evensides::attendance
