#pragma once

/// The weights of the objective, all in one place. docs/solver.md explains them and shows their calibration.
namespace evensides::solve::weights {

// Columns of `hybrid`, each divided by its standard deviation. The skills together weigh 1.
constexpr double strength = 0.3;
/// Not standardised: for each player by whom a graded team differs from the size of its band.
constexpr double bandSize = 2;

/// In multiples of `Problem::scale`: more than a smaller team can cost in balance, whatever the number of teams.
constexpr double starOnLargerTeam = 3;

// Soft costs, in multiples of `Problem::scale` / number of teams. Imbalance is an average over the teams, so the
// division keeps the trade the same in a league of any size.
constexpr double tier = 1.1;
constexpr double diversity = 0.5;
constexpr double movedPlayer = 1;
constexpr double repeatedPair = 0.8;
/// A player who cannot come: more than a swap gains in balance, tiers and friends together.
constexpr double timeClash = 6;
/// A player with nobody alike, falling to 0 on a team of all alike.
constexpr double alikeApart = 0.4;
/// A place in a line-up that nobody on the team puts first.
constexpr double secondPosition = 0.6;

/// Of a wish that is granted at this rank, from 1. It curves, so that two second choices beat a first and a third.
constexpr double wishRank(int rank) {
    return (rank - 1) * (1 + 0.25 * (rank - 2));
}

/// 0 at 0 and about 1.1 at the middle of the dial. At its end one rank outweighs what any swap gains in balance, which
/// for the teams at the two extremes grows with the number of teams.
constexpr double preferenceFactor(double dial, int teamCount) {
    return dial < 1 ? 1.15 * dial / (1.02 - dial) : 60 + 10.0 * teamCount;
}

/// Of a pair from the latest kept round. In a larger team each pair matters less, and there are more that must repeat.
constexpr double repeatedPairAmong(double teamSize) {
    return teamSize <= 4 ? 1.3 : 1.3 * 9 / ((teamSize - 1) * (teamSize - 1));
}

/// Of a meeting that so many rounds have followed. It fades, but never to nothing.
constexpr double recency(int age) {
    return 4.0 / (4 + age);
}

/// What is left of the weight of a like spread where repeats are avoided. In full, it leaves too few teams to choose
/// from, and both the averages and the repeats suffer.
constexpr double spreadAmongRounds = 0.2;

// These are multiplied by the link's weight and by `chemistryFactor`.
constexpr double refusedRequest = 0.18;
/// On top of the refusals, for a player who is granted nothing.
constexpr double noRequestGranted = 0.7;
constexpr double friction = 1.2;

/// 0 at 0, 1 at the middle of the dial, and 22 at its end, where friends outweigh all but gross imbalance.
constexpr double chemistryFactor(double dial) {
    return 1.1 * dial / (1.05 - dial);
}

/// Of the column of squared standard scores of strength. Where nobody asks for anyone, a like spread costs next to
/// nothing. Elsewhere it is paid for in requests, so it gives way with the dial and the share of players who ask. In
/// teams of fewer than five it would cost the averages: the best and the worst of four are a pair.
constexpr double spreadBeside(double friendsDial, double askingShare, double teamSize) {
    return 0.6 * (teamSize < 5 ? (teamSize - 1) / 4 : 1) / (1 + 5 * friendsDial * askingShare);
}

} // namespace evensides::solve::weights
