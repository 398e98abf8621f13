#pragma once

#include "core/compare/comparison.h"

namespace evensides {

/// One set of teams in a comparison. All text is translated and plain.
struct ComparisonCard {
    /// The runs that have these teams, or `presentTeams` alone.
    QList<int> runs;
    /// The one of them to show and to adopt: that whose value is nearest the project's own.
    int lead = 0;
    /// "0.25" or "0 to 1".
    QString label;
    /// "Alpha 0 to 1".
    QString title;
    /// How it stands among the others: "Beaten by Alpha 0.5".
    QString note;
    /// Where there are several runs: a sentence on why the setting makes no difference between them.
    QString reason;
};

/// The present teams, if there are any, and then the runs, of which equal ones share a card.
QList<ComparisonCard> comparisonCards(const Comparison& comparison);

/// "Alpha 0.25", or the name of a method or of an option.
QString runTitle(const Comparison& comparison, int run);

} // namespace evensides
