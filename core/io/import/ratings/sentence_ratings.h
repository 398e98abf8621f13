#pragma once

#include "core/roster/roster.h"

namespace evensides {

struct GuessedOrder {
    /// From the weakest up.
    QStringList levels;
    /// False where too little tells them apart. Equals stand in alphabetical order.
    bool hasEvidence = false;
};

/// Orders answers that are no well-known ratings by the words in them ("never", "a little", "always"), and by how
/// strong those who gave them are. `strengths` has a standard score for each of `cells`, or is empty.
GuessedOrder guessOrder(const QStringList& cells, const QList<Rating>& strengths, const QStringList& answers);

} // namespace evensides
