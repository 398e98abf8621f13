#pragma once

#include <QStringList>

/// How one word of a name, as `foldText` gives it, relates to another.
namespace evensides {

/// From the least alike.
enum class Likeness {
    None,
    /// Two edits apart.
    Distant,
    Initial,
    /// One begins the other, as "Gab" does "Gabriela".
    Shortened,
    /// One edit apart, but perhaps another name: Mario and Maria.
    Close,
    /// A difference that only a slip of the fingers or the spelling explains.
    Slip,
    Nickname,
    Same
};

Likeness likeness(const QString& typed, const QString& known);

/// The usual short forms of a given name, and the names that a short form stands for.
QStringList nicknamesOf(const QString& word);

bool hasDigit(QStringView word);

} // namespace evensides
