#pragma once

#include "core/io/player_finder.h"

namespace evensides::attendance {

/// Takes "+1" or "plus 2" out of the text, and returns that number.
int takeGuests(QString& text);

/// It has the shape of a name, and is no usual phrase.
bool looksLikeName(const QString& text);

/// Parts a line at its full stops, and where a list runs on: "1. Ann 2. Bo".
QStringList sentencesOf(const QString& line);

struct NamePhrase {
    QString name;
    QString remark;
};

/// Finds where the names in a sentence begin and end, with the help of those that the roster has.
class NamePhrases {
public:
    explicit NamePhrases(const PlayerFinder& finder) : m_finder(finder) {}

    bool knows(const QString& text) const { return m_finder.knows(text); }
    bool isPlayer(const QString& text) const;
    bool mayBePlayer(const QString& text) const;

    /// Parts a sentence at commas and the like, outside brackets. The cells of a spreadsheet's row stay together.
    QStringList piecesOf(const QString& text) const;
    /// The name comes first, and ends at a bracket, a dash, or the first word of a remark.
    NamePhrase split(const QString& piece) const;

private:
    /// Empty unless the text is three or more players with only spaces between them.
    QStringList playersInARow(const QString& text) const;

    const PlayerFinder& m_finder;
};

} // namespace evensides::attendance
