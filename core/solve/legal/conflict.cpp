#include "core/solve/legal/conflict.h"

#include "core/solve/legal/legal_teams.h"

#include <numeric>

namespace evensides::solve {

Conflict findConflict(const RuleSet& rules, const Profile& profile, const StopSignal& stop) {
    const auto statusOf = [&](const Conflict& part, int rounds) {
        if (stop.raised())
            return Status::Unknown;
        const SizeRange anySize{0, static_cast<int>(profile.players.size())};
        RuleSet trial{part.involvesSizes ? rules.sizes : QList<SizeRange>(rules.sizes.size(), anySize), {}};
        for (const int index : part.terms)
            trial.terms.append(rules.terms[index]);
        return findLegalTeams(constrain(trial, profile), 1, rounds, stop).status;
    };
    Conflict conflict{.involvesSizes = true, .terms = std::vector<int>(rules.terms.size())};
    std::iota(conflict.terms.begin(), conflict.terms.end(), 0);
    // Says whether the smaller set is still impossible, and if so goes on with it.
    const auto narrowTo = [&](const Conflict& smaller, bool lastChance) {
        const Status status = statusOf(smaller, lastChance ? 3 : 1);
        if (status == Status::Infeasible)
            conflict = smaller;
        if (status == Status::Unknown && lastChance)
            conflict.minimal = false;
        return status == Status::Infeasible;
    };
    const auto dropSizes = [&](bool lastChance) {
        if (conflict.involvesSizes)
            narrowTo({false, conflict.terms, conflict.minimal}, lastChance);
    };

    // Blocks of rules are left out, then halves of those: few trials, even among hundreds of locks.
    dropSizes(false);
    for (auto block = std::ssize(conflict.terms); block > 0;) {
        block = (block + 1) / 2;
        for (std::ptrdiff_t start = 0; start < std::ssize(conflict.terms);) {
            Conflict smaller = conflict;
            const auto first = smaller.terms.begin() + start;
            smaller.terms.erase(first, first + std::min(block, smaller.terms.end() - first));
            if (!narrowTo(smaller, block == 1))
                start += block;
        }
        if (block == 1)
            break;
    }
    dropSizes(true);
    return conflict;
}

} // namespace evensides::solve
