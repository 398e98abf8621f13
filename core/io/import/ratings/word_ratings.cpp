#include "core/io/import/ratings/word_ratings.h"

#include "core/io/import/ratings/rank_ladders.h"
#include "core/io/import/words/cell_words.h"
#include "core/io/import/words/folding.h"
#include "core/roster/roster.h"
#include "core/support/vocabulary.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace evensides {
namespace {

/// The whole run of grades, so that one that nobody got still counts as a step.
QStringList gradeLadder(const QStringList& grades) {
    const auto uses = [&](QChar mark) {
        return grades.join(QString()).normalized(QString::NormalizationForm_KC).contains(mark, Qt::CaseInsensitive);
    };
    const bool signs = uses(u'+') || uses(u'-');
    QStringList ladder;
    for (const QChar letter : QStringView(u"FEDCBAS")) {
        if (!uses(letter) && (ladder.isEmpty() || letter == u'E' || letter == u'S'))
            continue;
        if (signs)
            ladder << QString(letter) + u'-' << letter << QString(letter) + u'+';
        else
            ladder << letter;
    }
    return ladder;
}

/// Also grades a survey's answers by their adverb: "Not very fit", "Somewhat fit", "Very fit".
std::optional<int> answerStanding(const QString& answer) {
    static const QHash<QString, QString> adverbs = vocabularyTable("rating-adverbs");
    if (const auto standing = wordStanding(answer))
        return *standing + (answer.endsWith(u'+') ? 2 : 0) - (answer.endsWith(u'-') ? 2 : 0);
    // "Beginner/Intermediate" lies between the two.
    static const QRegularExpression between(" to |[/-]");
    const auto lower = wordStanding(answer.section(between, 0, 0));
    if (const auto upper = wordStanding(answer.section(between, 1)); lower && upper)
        return (*lower + *upper) / 2;
    const QString words = foldText(answer.left(60));
    for (const QString& adverb : {words, words.section(u' ', 0, -2)}) {
        if (const auto found = adverbs.constFind(adverb); found != adverbs.constEnd())
            return found->toInt();
    }
    return {};
}

void sortByStanding(QStringList& words) {
    std::ranges::stable_sort(words, {}, [](const QString& word) { return answerStanding(word).value_or(50); });
}

} // namespace

std::optional<int> wordStanding(const QString& cell) {
    static const QRegularExpression explanation(R"(\s[-–—]\s|[:(,.;])");
    static const QHash<QString, QString> standings = vocabularyTable("rating-words");
    const auto found = standings.constFind(foldText(QStringView(cell).left(cell.indexOf(explanation)).left(40)));
    if (found != standings.constEnd())
        return found->toInt();
    const auto rank = readRank(cell);
    return rank && rank->lowest > 0 && rank->tier.size() > 1 ? std::optional(standings.value(rank->tier, "50").toInt())
                                                             : std::nullopt;
}

bool isLetterGrade(const QString& cell) {
    static const QRegularExpression grade("^[A-Fa-f][-+]?$");
    return cell.size() <= 2 && cell.normalized(QString::NormalizationForm_KC).contains(grade);
}

bool abbreviates(const QString& cell, const QString& level) {
    const QString stem = cell.endsWith(u'.') ? cell.chopped(1) : cell;
    return stem.size() < level.size() && !level.contains(u' ') && level.startsWith(stem, Qt::CaseInsensitive) &&
           wordStanding(stem) && wordStanding(stem) == wordStanding(level);
}

QString levelKey(const QString& cell) {
    const QString key = categoryKey(cell.normalized(QString::NormalizationForm_KC));
    return key.size() > 1 && key.endsWith(u'.') ? key.chopped(1) : key;
}

QStringList distinctWords(const QStringList& cells) {
    QStringList words;
    QSet<QString> seen;
    for (const QString& cell : cells) {
        const qsizetype before = seen.size();
        seen.insert(levelKey(cell));
        if (seen.size() > before && !meansBlank(cell))
            words << cell.simplified();
    }
    return words;
}

QStringList knownLevels(const QStringList& cells) {
    QStringList words = distinctWords(cells);
    if (words.isEmpty() || words.size() > 150)
        return {};
    const auto isPlainWord = [](const QString& word) {
        return wordStanding(word) && readRank(word).value_or(LadderRank()).lowest == 0;
    };
    if (!std::ranges::all_of(std::as_const(words), isPlainWord)) {
        if (const QList<QStringList> ladders = laddersFor(words); !ladders.isEmpty())
            return ladders.front();
    }
    if (words.size() > 20)
        return {};
    if (QStringList initials{"L", "M", "H"};
        words.contains("H", Qt::CaseInsensitive) && words.contains("L", Qt::CaseInsensitive) &&
        std::ranges::all_of(std::as_const(words),
                            [&](const QString& word) { return initials.contains(word.toUpper()); }))
        return initials;
    const qsizetype grades = std::ranges::count_if(std::as_const(words), isLetterGrade);
    const bool lettered = grades * 2 > words.size();
    // Tier lists put S above A.
    const auto isGrade = [](const QString& word) {
        return isLetterGrade(word) || word == u"S" || word == u"S+" || word == u"S-";
    };
    QSet<QString> unknown;
    words.removeIf([&](const QString& word) {
        const bool known = lettered ? isGrade(word) : answerStanding(word).has_value();
        if (!known)
            unknown.insert(levelKey(word));
        return !known;
    });
    const auto strays = std::ranges::count_if(
        cells, [&](const QString& cell) { return !unknown.isEmpty() && unknown.contains(levelKey(cell)); });
    const bool few = strays <= 2 && strays * 10 <= cells.size();
    if (words.isEmpty() || (!few && (words.size() < 2 || unknown.size() > words.size() || strays * 2 > cells.size())))
        return {};
    const QStringList written = words;
    words.removeIf([&](const QString& word) {
        return std::ranges::any_of(
            written, [&](const QString& other) { return abbreviates(word, other) && !other.endsWith(u'.'); });
    });
    if (lettered)
        return gradeLadder(words);
    sortByStanding(words);
    return words;
}

QStringList proposedLevels(const QStringList& cells) {
    if (QStringList known = knownLevels(cells); !known.isEmpty())
        return known;
    QStringList words = distinctWords(cells);
    sortByStanding(words);
    return words;
}

} // namespace evensides
