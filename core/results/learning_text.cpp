#include "core/metrics/shown_figures.h"
#include "core/results/learning.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <numbers>

namespace evensides {

QString formatChange(double start, double change, const Scale& scale) {
    const double shown = shownAverage(start + change, scale) - shownAverage(start, scale);
    return (shown > 0 ? QLocale().positiveSign() : QString()) + formatAverage(shown, scale);
}

QString describeChance(double chanceOfFirst, const Lineup& lineup) {
    const int percent = std::clamp(qRound(100 * chanceOfFirst), 1, 99);
    return Text::tr("Chance of winning: %1 %2%, %3 %4%")
        .arg(lineup.teamName(TeamId{0}), QLocale().toString(percent), lineup.teamName(TeamId{1}),
             QLocale().toString(100 - percent));
}

QString describeRecord(const TrackRecord& record) {
    // With fewer, a coin often does well and a good rating badly.
    constexpr int fewestToJudge = 20;
    // The results must be some 20 times likelier under the predictions than under a coin.
    constexpr double leastEvidence = 3;
    if (record.games < fewestToJudge)
        return Text::tr("A few results say little, so the ratings move slowly at first.");
    const QString count = Text::tr("The side that was tipped beforehand won %1 of %2 decided games.")
                              .arg(QLocale().toString(record.favouriteWon), QLocale().toString(record.games));
    return count + u' ' +
           (record.games * (std::numbers::ln2 - record.logLoss) >= leastEvidence
                ? Text::tr("That is better than a coin would do.")
                : Text::tr("A coin could do as well: so far, these results are mostly luck."));
}

} // namespace evensides
