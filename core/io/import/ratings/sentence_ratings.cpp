#include "core/io/import/ratings/sentence_ratings.h"

#include "core/io/import/ratings/read_ratings.h"
#include "core/io/import/words/cell_words.h"
#include "core/support/vocabulary.h"

#include <algorithm>

namespace evensides {
namespace {

/// From 0 to 100: the mean of the phrases that it has, the longest at each place.
Rating sentenceStanding(const QString& sentence) {
    constexpr int denial = 15;
    static const QHash<QString, QString> cues = vocabularyTable("rating-cues");
    const QStringList words = foldText(QStringView(sentence).left(300)).split(u' ');
    QList<Rating> standings;
    for (qsizetype at = 0; at < words.size(); ++at) {
        for (qsizetype length = std::min<qsizetype>(3, words.size() - at); length > 0; --length) {
            if (const auto cue = cues.constFind(words.mid(at, length).join(u' ')); cue != cues.constEnd()) {
                standings << cue->toDouble();
                // What follows a "never" is what is denied.
                at += length - 1 + (cue->toInt() <= denial ? 3 : 0);
                break;
            }
        }
    }
    return meanRating(standings);
}

} // namespace

GuessedOrder guessOrder(const QStringList& cells, const QList<Rating>& strengths, const QStringList& answers) {
    // So many players of average strength are counted with each answer, so that the few who gave it move it little.
    constexpr double caution = 6;
    constexpr double pointsPerDeviation = 35;
    QHash<QString, std::pair<double, double>> given;
    for (qsizetype row = 0; row < strengths.size(); ++row) {
        if (const Rating strength = strengths[row]) {
            auto& [sum, count] = given[categoryKey(cells[row])];
            sum += *strength;
            count += 1;
        }
    }
    const bool yesOrNo = answers.size() == 2 && meansYes(answers.front()) && meansYes(answers.back());
    QHash<QString, double> standings;
    for (const QString& answer : answers) {
        const auto [sum, count] = given.value(categoryKey(answer));
        const double said = yesOrNo ? (meansYes(answer) == true ? 80 : 20) : sentenceStanding(answer).value_or(50);
        standings.insert(answer, said + pointsPerDeviation * sum / (count + caution));
    }
    GuessedOrder order{answers};
    // Codes that hint at nothing, such as the reading levels G to P, most often rise with the alphabet.
    order.levels.sort(Qt::CaseInsensitive);
    std::ranges::stable_sort(order.levels, {}, [&](const QString& answer) { return standings.value(answer); });
    order.hasEvidence =
        !answers.isEmpty() && standings.value(order.levels.back()) - standings.value(order.levels.front()) >= 40;
    return order;
}

} // namespace evensides
