#include "core/support/vocabulary.h"

#include <QDir>
#include <QMap>
#include <QRegularExpression>
#include <QVarLengthArray>

#include <algorithm>
#include <stdexcept>

/// A static library's resources are linked only if something names them, and from outside any namespace.
static void linkVocabulary() {
    Q_INIT_RESOURCE(evensides_vocabulary);
}

namespace evensides {
namespace {

constexpr std::size_t longestGap = 7;

/// Each topic's lines as they stand in the files, with their continuations.
QMap<QString, QStringList> readVocabulary() {
    linkVocabulary();
    QMap<QString, QStringList> topics;
    for (const QFileInfo& entry : QDir(":/vocabulary").entryInfoList(QDir::Files, QDir::Name)) {
        QFile file(entry.filePath());
        if (!file.open(QIODevice::ReadOnly))
            throw std::logic_error("The vocabulary cannot be opened");
        const QString text = QString::fromUtf8(file.readAll());
        QStringList* lines = nullptr;
        for (const QStringView raw : text.tokenize(u'\n')) {
            const QStringView line = raw.trimmed();
            if (line.isEmpty() || line.startsWith(u"//"))
                continue;
            if (line.startsWith(u'['))
                lines = &topics[line.sliced(1).chopped(1).toString()];
            else if (lines && !raw.front().isSpace())
                lines->append(line.toString());
            else if (lines && !lines->isEmpty())
                lines->back().append(u',').append(line);
        }
    }
    return topics;
}

const QMap<QString, QStringList>& writtenTopics() {
    static const QMap<QString, QStringList> topics = readVocabulary();
    return topics;
}

void spellOut(const QString& phrase, QStringList& phrases) {
    const qsizetype open = phrase.indexOf(u'(');
    if (const qsizetype close = phrase.indexOf(u')'); open >= 0 && close > open) {
        spellOut(QString(phrase).remove(open, close - open + 1), phrases);
        spellOut(QString(phrase).remove(close, 1).remove(open, 1), phrases);
    } else if (const qsizetype mark = phrase.indexOf(u'@'); mark >= 0) {
        const QString topic = phrase.sliced(mark + 1).section(u' ', 0, 0);
        for (const VocabularyLine& line : vocabularyLines(topic)) {
            for (const QString& other : line.phrases)
                spellOut(QString(phrase).replace(mark, topic.size() + 1, other), phrases);
        }
    } else if (const QString plain = phrase.simplified(); !plain.isEmpty()) {
        phrases << plain;
    }
}

/// Also parts Latin letters from those of scripts that are written without spaces.
QVarLengthArray<QStringView, 16> wordsIn(QStringView folded) {
    QVarLengthArray<QStringView, 16> words;
    qsizetype start = 0;
    for (qsizetype at = 0; at <= folded.size(); ++at) {
        const bool space = at == folded.size() || folded[at] == u' ';
        if (!space && (folded[at].unicode() < 128) == (folded[start].unicode() < 128))
            continue;
        if (at > start)
            words.append(folded.sliced(start, at - start));
        start = space ? at + 1 : at;
    }
    return words;
}

bool isWildcard(QChar letter) {
    return letter == u'*' || letter == u'#';
}

QStringList phraseWords(const QString& phrase) {
    QStringList words;
    for (const QString& written : phrase.split(u' ')) {
        if (written == u"...") {
            words << written;
        } else if (std::ranges::any_of(written, isWildcard)) {
            words << QString();
            for (const QChar letter : written)
                words.back() += isWildcard(letter) ? QString(letter) : foldText(QStringView(&letter, 1));
        } else {
            const QString folded = foldText(written);
            for (const QStringView word : wordsIn(folded))
                words << word.toString();
        }
    }
    return words;
}

bool fitsWord(QStringView pattern, QStringView word) {
    for (; !pattern.isEmpty() && !isWildcard(pattern.front()); pattern = pattern.sliced(1), word = word.sliced(1)) {
        if (word.isEmpty() || word.front() != pattern.front())
            return false;
    }
    if (pattern.isEmpty())
        return word.isEmpty();
    for (qsizetype taken = 1; taken <= word.size() && (pattern.front() == u'*' || word[taken - 1].isDigit()); ++taken) {
        if (fitsWord(pattern.sliced(1), word.sliced(taken)))
            return true;
    }
    return false;
}

template <class Accept>
bool leadsWords(std::span<const QString> phrase, std::span<const QStringView> words, const Accept& accept) {
    if (phrase.empty())
        return accept(words);
    if (phrase.front() != u"...")
        return !words.empty() && fitsWord(phrase.front(), words.front()) &&
               leadsWords(phrase.subspan(1), words.subspan(1), accept);
    for (std::size_t gap = 0; gap <= std::min(longestGap, words.size()); ++gap) {
        if (leadsWords(phrase.subspan(1), words.subspan(gap), accept))
            return true;
    }
    return false;
}

} // namespace

QList<VocabularyLine> vocabularyLines(const QString& topic) {
    const auto written = writtenTopics().constFind(topic);
    if (written == writtenTopics().constEnd())
        throw std::logic_error("The vocabulary has no topic " + topic.toStdString());
    QList<VocabularyLine> lines;
    for (const QString& line : *written) {
        lines.append({line.section(u':', 0, 0).trimmed(), {}});
        for (const QString& phrase : line.section(u':', 1).split(u','))
            spellOut(phrase, lines.back().phrases);
    }
    return lines;
}

QStringList vocabularyTopics() {
    return writtenTopics().keys();
}

QHash<QString, QString> vocabularyTable(const QString& topic) {
    QHash<QString, QString> table;
    for (const VocabularyLine& line : vocabularyLines(topic)) {
        for (const QString& phrase : line.phrases)
            table.insert(foldText(phrase), line.key);
    }
    return table;
}

QString anyPhraseOf(const QString& topic) {
    QStringList phrases;
    for (const VocabularyLine& line : vocabularyLines(topic)) {
        for (const QString& phrase : line.phrases)
            phrases << QRegularExpression::escape(phrase);
    }
    return "(?:" + phrases.join(u'|') + ')';
}

void Topic::Phrases::add(const QString& phrase) {
    const QStringList words = phraseWords(phrase);
    if (!words.isEmpty())
        (std::ranges::any_of(words.front(), isWildcard) ? open : byFirstWord[words.front()]).append(words);
}

template <class Accept>
bool Topic::Phrases::lead(Words words, const Accept& accept) const {
    if (words.empty())
        return false;
    const auto leads = [&](const QStringList& phrase) {
        return leadsWords({phrase.constData(), static_cast<std::size_t>(phrase.size())}, words, accept);
    };
    const auto found = byFirstWord.constFind(QString::fromRawData(words.front().data(), words.front().size()));
    return (found != byFirstWord.constEnd() && std::ranges::any_of(*found, leads)) || std::ranges::any_of(open, leads);
}

Topic::Topic(const QString& name) : Topic(vocabularyLines(name)) {}

Topic::Topic(const QList<VocabularyLine>& lines) {
    static const QStringList keys{"has", "starts", "ends", "is", "numbered", "only", "beside", "except"};
    for (const VocabularyLine& line : lines) {
        if (!keys.contains(line.key))
            throw std::logic_error("A line of the vocabulary begins with " + line.key.toStdString());
        for (const QString& phrase : line.phrases)
            m_phrases[static_cast<std::size_t>(keys.indexOf(line.key))].add(phrase);
    }
}

bool Topic::isMadeOfOnly(Words words) const {
    // For each number of words left: they cannot be reached, or by fillers alone, or past a phrase that counts.
    enum Reach : char { None, ByFillers, Counted };
    QVarLengthArray<Reach, 17> reach(static_cast<qsizetype>(words.size()) + 1, None);
    reach.back() = ByFillers;
    for (std::size_t left = words.size(); left > 0; --left) {
        const Reach here = reach[static_cast<qsizetype>(left)];
        if (here == None)
            continue;
        for (const Place place : {Only, Beside}) {
            m_phrases[place].lead(words.last(left), [&](Words rest) {
                Reach& next = reach[static_cast<qsizetype>(rest.size())];
                next = std::max(next, place == Only ? Counted : here);
                return false;
            });
        }
    }
    return reach.front() == Counted;
}

bool Topic::fits(QStringView folded) const {
    const auto all = wordsIn(folded);
    const Words words(all.constData(), static_cast<std::size_t>(all.size()));
    const auto anything = [](Words) { return true; };
    const auto nothing = [](Words rest) { return rest.empty(); };
    const auto numbers = [](Words rest) {
        return std::ranges::all_of(rest, [](QStringView word) { return fitsWord(u"#", word); });
    };
    for (Words rest = words; !rest.empty(); rest = rest.subspan(1)) {
        if ((m_phrases[Has].lead(rest, anything) || m_phrases[Ends].lead(rest, nothing)) &&
            !m_phrases[Except].lead(rest, anything))
            return true;
    }
    return m_phrases[Starts].lead(words, anything) || m_phrases[Is].lead(words, nothing) ||
           m_phrases[Numbered].lead(words, numbers) || isMadeOfOnly(words);
}

} // namespace evensides
