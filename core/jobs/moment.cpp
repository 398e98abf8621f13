#include "core/jobs/moment.h"

#include "core/support/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <bit>

namespace evensides {

Moment::Moment(const QString& value) {
    static const QHash<QString, QString> weekdays = vocabularyTable("weekdays");
    static const QHash<QString, QString> partsOfDay = vocabularyTable("parts-of-the-day");
    static const QRegularExpression range(R"(\p{L}\.?(\s*[-–]\s*|\s(to|through|thru|bis)\s)\p{L})");
    std::set<QString> others;
    for (const QString& word : foldText(value).split(u' ', Qt::SkipEmptyParts)) {
        for (const QChar day : weekdays.value(word))
            days |= 1U << day.digitValue();
        if (partsOfDay.contains(word) || std::ranges::any_of(word, [](QChar sign) { return sign.isDigit(); }))
            words.insert(partsOfDay.value(word, word));
        else
            others.insert(word);
    }
    if (std::popcount(days) == 2 && value.contains(range))
        days |= std::bit_floor(days) - (1U << std::countr_zero(days));
    // Beside a day, other words are only talk: "Mondays please".
    if (days == 0)
        words.merge(others);
    if (days == 0 && words.empty())
        words.insert(value);
}

bool Moment::meets(const Moment& other) const {
    const bool nested = std::ranges::includes(words, other.words) || std::ranges::includes(other.words, words);
    if (days != 0 && other.days != 0)
        return (days & other.days) != 0 && nested;
    return nested && !words.empty() && !other.words.empty();
}

} // namespace evensides
