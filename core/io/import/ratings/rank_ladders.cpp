#include "core/io/import/ratings/rank_ladders.h"

#include "core/io/import/words/folding.h"
#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace evensides {
namespace {

struct LadderTier {
    QString name;
    QString key;
    /// Its weakest and its strongest division; both are 0 if it has none.
    int first = 0;
    int last = 0;
};
using Ladder = QList<LadderTier>;

const QList<Ladder>& allLadders() {
    static const QList<Ladder> ladders = [] {
        const QRegularExpression divided(R"(^(.*) (\d)-(\d)$)");
        QList<Ladder> read;
        for (const VocabularyLine& line : vocabularyLines("ladders")) {
            read.append(Ladder());
            for (const QString& phrase : line.phrases) {
                const auto match = divided.match(phrase);
                const QString name = match.hasMatch() ? match.captured(1) : phrase;
                read.back().append({name, foldText(name), match.captured(2).toInt(), match.captured(3).toInt()});
            }
        }
        return read;
    }();
    return ladders;
}

/// By each of their spellings.
const QHash<QString, QString>& tierKeys() {
    static const QHash<QString, QString> keys = [] {
        QHash<QString, QString> spelt = vocabularyTable("rank-spellings");
        for (QString& key : spelt)
            key = foldText(key);
        for (const Ladder& ladder : allLadders()) {
            for (const LadderTier& tier : ladder)
                spelt.insert(tier.key, tier.key);
        }
        return spelt;
    }();
    return keys;
}

int divisionNumber(const QString& word) {
    static const QStringList numerals{"1", "2", "3", "4", "5", "i", "ii", "iii", "iv", "v"};
    const auto at = static_cast<int>(numerals.indexOf(word));
    return at < 0 ? 0 : at % 5 + 1;
}

QStringList stepsOf(const Ladder& tiers, bool divided) {
    QStringList steps;
    for (const LadderTier& tier : tiers) {
        if (!divided || tier.first == 0) {
            steps << tier.name;
            continue;
        }
        const int way = tier.last > tier.first ? 1 : -1;
        for (int division = tier.first; division != tier.last + way; division += way)
            steps << tier.name + u' ' + QString::number(division);
    }
    return steps;
}

} // namespace

std::optional<LadderRank> readRank(const QString& cell) {
    if (cell.isEmpty() || cell.size() > 60 || !cell.front().isLetter())
        return {};
    const QString text = cell.section(u'(', 0, 0).toLower();
    // "B+" is a grade of its own, and no way to write the tier B.
    if (text.size() == 2 && !text.back().isLetter() && isPlainAscii(text))
        return {};
    const QStringList words = foldTitle(text).split(u' ');
    for (qsizetype length = std::min<qsizetype>(words.size(), 3); length > 0; --length) {
        const QString tier = tierKeys().value(words.first(length).join(u' '));
        if (tier.isEmpty())
            continue;
        const int one = divisionNumber(words.value(length));
        const int other = text.contains(u'-') ? divisionNumber(words.value(length + 1)) : 0;
        // Points may follow a tier, as in "Master 210 LP", but a surname may not.
        if (one == 0 && length < words.size() && !words[length].front().isDigit())
            return {};
        return LadderRank{tier, other == 0 ? one : std::min(one, other), one == 0 ? 0 : std::max(one, other)};
    }
    return {};
}

QList<QStringList> laddersFor(const QStringList& words) {
    QList<LadderRank> ranks;
    for (const QString& word : words) {
        if (const auto rank = readRank(word))
            ranks << *rank;
    }
    // A, B and C are school grades unless a BB or an AA stands among them.
    const auto isLatinLetter = [](const LadderRank& rank) { return rank.tier.size() == 1 && isPlainAscii(rank.tier); };
    if (std::ranges::all_of(std::as_const(ranks), isLatinLetter))
        return {};
    const bool divided =
        std::ranges::any_of(std::as_const(ranks), [](const LadderRank& rank) { return rank.lowest > 0; });
    QList<QStringList> best;
    qsizetype bestFit = 0;
    for (const Ladder& ladder : allLadders()) {
        qsizetype known = 0;
        qsizetype fit = 0;
        qsizetype weakest = ladder.size();
        qsizetype strongest = 0;
        for (const LadderRank& rank : std::as_const(ranks)) {
            const qsizetype at = std::ranges::find(ladder, rank.tier, &LadderTier::key) - ladder.begin();
            if (at == ladder.size())
                continue;
            ++known;
            fit += rank.highest <= std::max(ladder[at].first, ladder[at].last) ? 3 : 2;
            weakest = std::min(weakest, at);
            strongest = std::max(strongest, at);
        }
        if (known < 2 || known * 5 < words.size() * 3 || fit < bestFit)
            continue;
        if (fit > bestFit)
            best.clear();
        bestFit = fit;
        best << stepsOf(ladder.mid(weakest, strongest - weakest + 1), divided);
    }
    return best;
}

} // namespace evensides
