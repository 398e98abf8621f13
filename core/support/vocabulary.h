#pragma once

#include "core/support/fold_text.h"

#include <QHash>
#include <QStringList>

#include <array>
#include <span>

/// The words of resources/vocabulary, whose README gives the syntax. All its languages are in force at once.
namespace evensides {

struct VocabularyLine {
    QString key;
    /// As written, with brackets and references spelt out.
    QStringList phrases;
};

/// A topic's lines from every file. Throws std::logic_error for a topic that no file has.
QList<VocabularyLine> vocabularyLines(const QString& topic);
QStringList vocabularyTopics();

/// For a topic that is a table: the key of each folded phrase.
QHash<QString, QString> vocabularyTable(const QString& topic);

/// A regular expression for any of a topic's phrases as they are written, for text that is not folded.
QString anyPhraseOf(const QString& topic);

/// Tells whether a title or a cell speaks of a topic. Making one takes a while, so keep it in a static.
class Topic {
public:
    explicit Topic(const QString& name);
    explicit Topic(const QList<VocabularyLine>& lines);

    /// `folded` comes from `foldText`.
    bool fits(QStringView folded) const;

private:
    using Words = std::span<const QStringView>;
    enum Place { Has, Starts, Ends, Is, Numbered, Only, Beside, Except, PlaceCount };

    struct Phrases {
        void add(const QString& phrase);
        /// Whether `accept` takes the words that are left after some phrase at the front of `words`.
        template <class Accept>
        bool lead(Words words, const Accept& accept) const;

        QHash<QString, QList<QStringList>> byFirstWord;
        /// Those that begin with a wildcard.
        QList<QStringList> open;
    };

    bool isMadeOfOnly(Words words) const;

    std::array<Phrases, PlaceCount> m_phrases;
};

} // namespace evensides
