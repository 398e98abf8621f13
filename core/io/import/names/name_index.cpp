#include "core/io/import/names/name_index.h"

#include "core/io/import/names/player_names.h"
#include "core/io/import/names/word_likeness.h"
#include "core/io/import/words/folding.h"
#include "core/io/import/words/title_cues.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <functional>

namespace evensides {
namespace {

// These caps are what keeps matching linear in the size of the roster.
constexpr qsizetype mostNameWords = 6;
constexpr qsizetype longestName = 120;
constexpr qsizetype mostPerKey = 24;
constexpr qsizetype mostCandidates = 5;

/// Given names first, also for "Last, First".
QStringList nameWords(const QString& name) {
    const QString text = name.left(longestName);
    const QString ordered = text.count(u',') == 1 ? text.section(u',', 1) + u' ' + text.section(u',', 0, 0) : text;
    return foldText(ordered).split(u' ', Qt::SkipEmptyParts);
}

/// The words run together, for "DJ" and "D.J.", and the words in any order. Numbers stay apart and in order.
QStringList nameKeys(QStringList words) {
    if (words.isEmpty())
        return {};
    if (std::ranges::count_if(std::as_const(words), hasDigit) > 1)
        return {words.join(u' ')};
    QStringList keys{words.join(QString())};
    words.sort();
    if (words.size() > 1)
        keys << words.join(u' ');
    return keys;
}

QString withUmlautsSpelt(QString name) {
    return name.replace(u'ä', "ae", Qt::CaseInsensitive)
        .replace(u'ö', "oe", Qt::CaseInsensitive)
        .replace(u'ü', "ue", Qt::CaseInsensitive)
        .replace(u'ø', "oe", Qt::CaseInsensitive)
        .replace(u'å', "aa", Qt::CaseInsensitive);
}

QString aliasKey(const QString& text) {
    // Statistics programs write the id 7 as 7.0.
    static const QRegularExpression wholeNumber(R"(^#?0*(\d+)(?:\.0+)?$)");
    const auto number = wholeNumber.match(text.trimmed());
    return number.hasMatch() ? number.captured(1) : text.trimmed().toCaseFolded();
}

QStringList stemsOf(const QString& word) {
    if (word.size() < 3 || word.size() > 30 || hasDigit(word))
        return {};
    QStringList stems{word, word.left(3) + u'*'};
    for (qsizetype at = 0; at < word.size(); ++at) {
        if (at == 0 || word[at] != word[at - 1])
            stems << QString(word).remove(at, 1);
    }
    return stems;
}

/// User names or a school's own codes, under whatever title.
bool holdsHandles(const Roster& roster, qsizetype column) {
    const qsizetype rows = std::min<qsizetype>(roster.players.size(), 50);
    QSet<QString> handles;
    for (qsizetype row = 0; row < rows; ++row) {
        if (const QString& cell = roster.players[row].cells[column]; looksLikeHandle(cell))
            handles.insert(cell);
    }
    return handles.size() * 10 > rows * 7;
}

struct Fit {
    int entry = 0;
    double score = 0;
    /// The likeness of the typed word that fits worst.
    Likeness weakest = Likeness::Same;
    int inexactWords = 0;
    /// The typed word that is not the same, if there is one.
    QString inexact;
    bool hasGivenName = false;
    bool hasEveryWord = false;
};

Fit fitWords(const QStringList& typed, const QStringList& known) {
    constexpr std::array worth{0.0, 0.45, 0.55, 0.7, 0.75, 0.85, 0.9, 1.0};
    Fit fit;
    QList<bool> taken(known.size());
    QStringList rest;
    for (const QString& word : typed) {
        const qsizetype same = known.indexOf(word);
        if (same >= 0 && !taken[same]) {
            taken[same] = true;
            fit.score += 1;
        } else {
            rest << word;
        }
    }
    for (const QString& word : rest) {
        Likeness best = Likeness::None;
        qsizetype bestAt = 0;
        for (qsizetype at = 0; at < known.size(); ++at) {
            const Likeness alike = taken[at] ? Likeness::None : likeness(word, known[at]);
            // Only given names have nicknames: "Ann Williams" is not "Ann Will".
            const Likeness counted = alike == Likeness::Nickname && at > 0 ? Likeness::Shortened : alike;
            if (counted > best) {
                best = counted;
                bestAt = at;
            }
        }
        taken[bestAt] = taken[bestAt] || best != Likeness::None;
        fit.score += worth[static_cast<std::size_t>(best)];
        fit.weakest = std::min(fit.weakest, best);
        fit.inexact = word;
    }
    fit.inexactWords = static_cast<int>(rest.size());
    fit.hasGivenName = taken.front();
    fit.hasEveryWord = !taken.contains(false);
    // A shared surname says more than a shared given name; words of the name that were not typed count a little.
    fit.score += (taken.back() ? 0.05 : 0) - 0.02 * static_cast<double>(taken.count(false));
    return fit;
}

} // namespace

bool couldBeCalled(const QString& name, const QString& text) {
    const QStringList known = nameWords(name);
    const QStringList typed = nameWords(text);
    if (known.isEmpty() || typed.isEmpty())
        return name == text;
    // A given name may be shortened or misheard, but a surname that is one letter off is another family's.
    const auto fits = [&](const QString& word, qsizetype at) {
        const Likeness alike = likeness(word, known[at]);
        return at == 0 ? alike >= Likeness::Initial
                       : alike == Likeness::Same || alike == Likeness::Slip || alike == Likeness::Initial;
    };
    const auto isTyped = [&](qsizetype at) {
        return std::ranges::any_of(
            typed, [&](const QString& word) { return fits(word, at) && (word.size() > 1 || typed.size() <= 2); });
    };
    const auto isKnown = [&](const QString& word) {
        for (qsizetype at = 0; at < known.size(); ++at) {
            if (fits(word, at))
                return true;
        }
        return false;
    };
    return std::ranges::all_of(typed, isKnown) || (isTyped(0) && isTyped(known.size() - 1));
}

NameIndex::NameIndex(const Roster& roster) {
    for (const Player& player : roster.players) {
        const QStringList words = nameWords(player.name);
        m_byName[player.name.simplified()] << player.id;
        QStringList keys = nameKeys(words);
        if (const QString spelt = withUmlautsSpelt(player.name); spelt != player.name)
            keys += nameKeys(nameWords(spelt));
        keys.removeDuplicates();
        for (const QString& key : std::as_const(keys))
            m_byKey[key] << player.id;
        if (!words.isEmpty())
            m_entries.append({player.id, player.name, words.mid(0, mostNameWords)});
    }
    addAliases(roster);
}

void NameIndex::addAliases(const Roster& roster) {
    bool named = false;
    for (qsizetype column = 0; column < roster.columns.size(); ++column) {
        const ColumnRole role = roster.columns[column].role;
        const QString title = foldTitle(roster.columns[column].title);
        named = named || isNameRole(role);
        const bool kept = role == ColumnRole::Other && !hasCue(title, Cue::SomeoneElse);
        const bool identifies =
            kept && (hasCue(title, Cue::Identifier) || (!hasCue(title, Cue::Nickname) && holdsHandles(roster, column)));
        const bool nickname = kept && hasCue(title, Cue::Nickname);
        if (!identifies && !nickname && role != ColumnRole::Name)
            continue;
        for (const Player& player : roster.players) {
            const QString& cell = player.cells[column];
            if (cell.isEmpty())
                continue;
            const QStringList words = nickname ? nameWords(player.name) : QStringList();
            if (!words.isEmpty() && !nameWords(cell).isEmpty()) {
                const QStringList alias = nameWords(cell).mid(0, 2);
                const QStringList surname = alias.contains(words.back()) ? QStringList() : QStringList{words.back()};
                m_entries.append({player.id, player.name, alias + surname});
            } else if (QList<PlayerId>& players = m_byAlias[aliasKey(cell)]; !players.endsWith(player.id)) {
                players << player.id;
            }
        }
    }
    for (qsizetype row = 0; row < roster.players.size() && !named && m_byAlias.size() == row; ++row)
        m_byAlias[QString::number(row + 1)] << roster.players[row].id;
}

QList<PlayerId> NameIndex::exact(const QString& text) const {
    if (text.size() > longestName)
        return m_byName.value(text.simplified());
    if (const auto same = m_byName.constFind(text.simplified()); same != m_byName.constEnd())
        return *same;
    if (const auto alias = m_byAlias.constFind(aliasKey(text)); alias != m_byAlias.constEnd())
        return *alias;
    for (const QString& key : nameKeys(nameWords(text))) {
        if (const auto found = m_byKey.constFind(key); found != m_byKey.constEnd())
            return *found;
    }
    return {};
}

void NameIndex::indexWords() const {
    const auto add = [](auto& list, const auto& item) {
        // One more than is ever used, to show that the list is not complete.
        if (list.size() <= mostPerKey && !list.endsWith(item))
            list << item;
    };
    for (int entry = 0; entry < m_entries.size(); ++entry) {
        const QStringList& words = m_entries[entry].words;
        for (const QString& word : words) {
            if (!m_byWord.contains(word)) {
                for (const QString& stem : stemsOf(word))
                    add(m_wordsByStem[stem], word);
            }
            add(m_byWord[word], entry);
            for (const QString& other : words) {
                if (&other == &word)
                    continue;
                add(m_byWordPair[std::minmax(word, other)], entry);
                if (const QString initial = other.left(1); !hasDigit(other))
                    add(m_byWordPair[std::minmax(word, initial)], entry);
            }
        }
    }
}

QStringList NameIndex::wordsLike(const QString& word) const {
    QStringList nearby = nicknamesOf(word);
    for (const QString& stem : stemsOf(word))
        nearby += m_wordsByStem.value(stem);
    nearby.removeDuplicates();
    QList<std::pair<Likeness, QString>> ranked;
    for (const QString& other : std::as_const(nearby)) {
        const Likeness alike = other == word || !m_byWord.contains(other) ? Likeness::None : likeness(word, other);
        if (alike != Likeness::None)
            ranked.append({alike, other});
    }
    std::ranges::sort(ranked, std::greater());
    QStringList alike{word};
    for (const auto& other : ranked.mid(0, 10))
        alike << other.second;
    return alike;
}

QSet<int> NameIndex::entriesLike(const QStringList& words, bool& complete) const {
    QList<QStringList> alike;
    for (const QString& word : words)
        alike << wordsLike(word);
    QSet<int> found;
    const auto take = [&](const Entries& entries) {
        for (const int entry : entries)
            found.insert(entry);
        return entries.size() <= mostPerKey;
    };
    for (qsizetype first = 0; first < words.size(); ++first) {
        for (qsizetype second = first + 1; second < words.size(); ++second) {
            for (const QString& a : std::as_const(alike[first])) {
                for (const QString& b : std::as_const(alike[second]))
                    complete = take(m_byWordPair.value(std::minmax(a, b))) && complete;
            }
        }
    }
    if (!found.isEmpty())
        return found;
    for (const QStringList& spellings : std::as_const(alike)) {
        for (const QString& spelling : spellings) {
            const Entries entries = m_byWord.value(spelling);
            if (found.size() < 2 * mostPerKey && (entries.size() <= mostPerKey || words.size() == 1))
                take(entries);
        }
    }
    return found;
}

NameMatch NameIndex::match(const QString& text, std::optional<PlayerId> asker) const {
    const QList<PlayerId> same = exact(text);
    if (same.size() == 1)
        return {.player = same.front()};
    if (!same.isEmpty()) {
        QList<PlayerId> others = same.mid(0, mostCandidates + 1);
        others.removeIf([&](PlayerId player) { return player == asker; });
        return {.candidates = others.mid(0, mostCandidates)};
    }
    if (m_byWord.isEmpty())
        indexWords();
    const QStringList allWords = nameWords(text);
    const QStringList words = allWords.mid(0, 2 * mostNameWords);
    bool complete = true;
    QList<Fit> fits;
    for (const int entry : entriesLike(words, complete)) {
        Fit fit = fitWords(words, m_entries[entry].words);
        fit.entry = entry;
        // "Player 17" is no more like "Player 71" than like anyone else.
        const bool otherNumber = hasDigit(fit.inexact) && hasDigit(m_entries[entry].name);
        // In a sentence, some word is always a little like someone's name.
        const bool chance = words.size() > 2 && fit.inexactWords == words.size() && fit.weakest == Likeness::None;
        if (fit.score > 0.4 && !chance && !otherNumber && m_entries[entry].player != asker)
            fits << fit;
    }
    if (fits.isEmpty())
        return {};
    std::ranges::sort(
        fits, [](const Fit& a, const Fit& b) { return std::pair(-a.score, a.entry) < std::pair(-b.score, b.entry); });

    const Fit& best = fits.constFirst();
    const PlayerId player = m_entries[best.entry].player;
    const bool rival = std::ranges::any_of(std::as_const(fits), [&](const Fit& fit) {
        const bool asGood = fit.weakest >= Likeness::Initial && fit.inexactWords <= best.inexactWords;
        return asGood && m_entries[fit.entry].player != player;
    });
    // A word that is someone else's name was probably meant as typed.
    const bool explained =
        best.weakest >= Likeness::Nickname || (best.weakest == Likeness::Slip && !m_byWord.contains(best.inexact));
    const bool enough =
        words.size() >= 2 && best.hasGivenName && (best.hasEveryWord || !hasDigit(m_entries[best.entry].name));
    if (complete && enough && explained && best.inexactWords <= 1 && !rival)
        return {.player = player, .approximate = true};

    NameMatch doubt;
    for (const Fit& fit : std::as_const(fits)) {
        const PlayerId candidate = m_entries[fit.entry].player;
        if (doubt.candidates.size() < mostCandidates && !doubt.candidates.contains(candidate))
            doubt.candidates << candidate;
    }
    return doubt;
}

} // namespace evensides
