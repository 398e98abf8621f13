#pragma once

#include "core/results/beliefs.h"

namespace evensides::results {

/// Positions among the priors.
using Players = std::vector<int>;

struct ScoredSide {
    Players players;
    double score = 0;
};

/// Learns strengths from one game after another. The lead of one side is taken to be the difference of the summed
/// strengths, plus luck. How much is luck differs from sport to sport, so it runs a filter for each of a few guesses,
/// and trusts each by how well it has predicted so far. Strengths are in standard deviations of all players'.
class RatingFilter {
public:
    explicit RatingFilter(const std::vector<Normal>& priors);

    /// That the first side wins, if the game is decided.
    double chance(const Players& first, const Players& second) const;
    /// Two or more sides, none empty, with no player twice. Higher scores win, on any scale.
    void learn(std::span<const ScoredSide> sides);

    std::vector<Normal> strengths() const;
    int gamesOf(int player) const { return m_games[player]; }

private:
    struct Guess {
        /// What a lead in strength is worth, against luck of deviation 1.
        double steepness = 0;
        double drift = 0;
        Beliefs beliefs;
        double logTrust = 0;
        /// Of the errors of its predictions, each in its own deviations.
        double squaredErrors = 0;
    };
    /// Some sides against some others.
    struct Contrast {
        std::vector<Term> terms;
        double lead = 0;
    };

    Contrast contrast(std::span<const ScoredSide> ahead, std::span<const ScoredSide> behind) const;
    void addContrasts(std::span<const ScoredSide> sides, std::vector<Contrast>& contrasts) const;
    void learn(const Contrast& contrast);
    double errorVariance(const Guess& guess) const;
    std::vector<double> trusts() const;

    /// The two unknowns after the players.
    int experience() const { return static_cast<int>(m_games.size()); }
    int extraPlayer() const { return experience() + 1; }

    std::vector<Guess> m_guesses;
    std::vector<int> m_games;
    double m_squaredLeads = 0;
    int m_leads = 0;
    int m_observations = 0;
};

} // namespace evensides::results
