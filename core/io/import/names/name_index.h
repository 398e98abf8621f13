#pragma once

#include "core/roster/roster.h"

#include <QHash>
#include <QSet>

namespace evensides {

struct NameMatch {
    /// Set only where no one else can be meant.
    std::optional<PlayerId> player;
    /// The text is not the player's name, but a nickname, a slip or a part of it.
    bool approximate = false;
    /// Where there is no `player`: best first.
    QList<PlayerId> candidates;
};

/// False where the text gives another surname, or another given name, than `name` has.
bool couldBeCalled(const QString& name, const QString& text);

/// Finds players by what others call them. A look-up takes the same time however large the roster is.
class NameIndex {
public:
    explicit NameIndex(const Roster& roster);

    /// By name, id or e-mail address, apart from case, accents, spacing, punctuation and the order of the words.
    QList<PlayerId> exact(const QString& text) const;
    /// The one who asks is never offered.
    NameMatch match(const QString& text, std::optional<PlayerId> asker = {}) const;

private:
    struct Entry {
        PlayerId player;
        QString name;
        QStringList words;
    };
    using Entries = QList<int>;

    void addAliases(const Roster& roster);
    /// The words are indexed on first need, since most files have only exact names or none.
    void indexWords() const;
    QStringList wordsLike(const QString& word) const;
    /// Sets `complete` to false if some were left out because too many players share the words.
    QSet<int> entriesLike(const QStringList& words, bool& complete) const;

    QList<Entry> m_entries;
    QHash<QString, QList<PlayerId>> m_byName;
    QHash<QString, QList<PlayerId>> m_byKey;
    QHash<QString, QList<PlayerId>> m_byAlias;
    mutable QHash<QString, Entries> m_byWord;
    mutable QHash<std::pair<QString, QString>, Entries> m_byWordPair;
    /// Words under each spelling that lacks one of their letters, and under their first three.
    mutable QHash<QString, QStringList> m_wordsByStem;
};

} // namespace evensides
