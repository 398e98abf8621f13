#include "core/solve/legal/fewest_moves.h"

#include "core/solve/legal/legal_teams.h"

namespace evensides::solve {

FewestMoves findFewestMoves(const RuleSet& rules, const Demands::MoveLimit& wanted, const Profile& profile,
                            std::uint64_t seed, const StopSignal& stop) {
    FewestMoves fewest;
    const auto attempt = [&](int most, int rounds) {
        RuleSet limited = rules;
        limited.terms.append({.moveLimit = Demands::MoveLimit{wanted.homes, most}});
        const Problem problem = constrain(limited, profile);
        const LegalTeams legal = findLegalTeams(problem, seed, rounds, stop);
        if (legal.status != Status::Feasible)
            return false;
        const int unused = problem.mostAway - Evaluator(problem, legal.assignment).away();
        fewest = {std::max(wanted.most, most - unused), legal.assignment};
        return true;
    };
    constexpr int trialRounds = 2;
    constexpr int patientRounds = 4;
    if (attempt(wanted.most, trialRounds) || !attempt(static_cast<int>(profile.players.size()), patientRounds))
        return fewest;
    for (int tooFew = wanted.most; fewest.most.value_or(0) > tooFew + 1 && !stop.raised();) {
        if (const int middle = (tooFew + fewest.most.value_or(0)) / 2; !attempt(middle, trialRounds))
            tooFew = middle;
    }
    return fewest;
}

} // namespace evensides::solve
