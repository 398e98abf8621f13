#pragma once

#include <QStringList>

#include <optional>

/// The ranks of games, and other ladders of the vocabulary.
namespace evensides {

/// "Gold 2", "plat IV", "Diamond 1-4", "Master".
struct LadderRank {
    /// Folded, and spelt as in the ladders.
    QString tier;
    /// The divisions that it spans; both are 0 if it gives none.
    int lowest = 0;
    int highest = 0;

    bool covers(const LadderRank& step) const {
        return tier == step.tier &&
               (lowest == 0 || step.lowest == 0 || (lowest <= step.lowest && step.lowest <= highest));
    }
};

std::optional<LadderRank> readRank(const QString& cell);

/// The ladders that fit these different words best, the likeliest first; none unless most are on one. Each has all its
/// steps from the weakest tier that is used to the strongest, so that a rank that nobody holds still counts as a step.
QList<QStringList> laddersFor(const QStringList& words);

} // namespace evensides
