#pragma once

#include "core/io/import/columns/role_draft.h"

#include <QHash>

namespace evensides {

/// How a column's cells point at the players of the same table. All count sampled cells, unless they say otherwise.
struct PlayersNamed {
    /// Without blanks and answers such as "nobody".
    int answers = 0;
    /// Give another player's name or id.
    int direct = 0;
    /// Have another player's whole name among other words, or their first name after "with".
    int inText = 0;
    /// Have no more than a word of someone's name.
    int partial = 0;
    /// Point at the player of their own row.
    int own = 0;
    /// Point at someone who points back.
    int returned = 0;
    /// How many different players are pointed at.
    int targets = 0;
    /// The natural logarithm of the chance that numbers of this range would all be ids. 0 for names.
    double logChance = 0;
    /// From the lowest of those numbers to the highest.
    double span = 0;
    /// Most are pointed at by a number.
    bool byNumber = false;
    QStringList examples;
};

/// Finds the rows of a plan by name, and by any other column that tells all players apart.
class PlayerReferences {
public:
    /// The plan's name columns must have their roles.
    explicit PlayerReferences(const RoleDraft& draft);

    PlayersNamed in(qsizetype column) const;

private:
    struct Key {
        qsizetype row = 0;
        qsizetype column = 0;
    };

    void indexNames() const;
    void indexIds() const;
    std::optional<qsizetype> rowOf(const QString& text, qsizetype column) const;
    /// "ben c": any one of those whom it fits.
    std::optional<qsizetype> rowByInitial(const QString& name) const;
    QList<qsizetype> rowsListed(const QString& cell, qsizetype column) const;
    QList<qsizetype> rowsInText(const QString& cell) const;
    double logChanceOfIds(const QList<double>& numbers) const;

    const RoleDraft& m_draft;
    QList<qsizetype> m_idColumns;
    /// These are filled on first need. A word's row is -1 if it is not the first name of one player alone.
    mutable QHash<QString, qsizetype> m_byName;
    mutable QHash<QString, qsizetype> m_byWord;
    mutable QHash<QString, qsizetype> m_byInitial;
    mutable QHash<QString, Key> m_byId;
};

} // namespace evensides
