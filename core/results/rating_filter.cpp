#include "core/results/rating_filter.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <numeric>

namespace evensides::results {
namespace {

/// The same for every sport and log.
namespace tuning {
/// From a coin toss to a game that the stronger side nearly always wins.
constexpr std::array steepnesses{0.1, 0.3, 0.55, 0.9, 1.5};
/// The variance that a game adds to a player's strength: form is either steady, or changes over some 100 games.
constexpr std::array drifts{0.0005, 0.01};
/// Covers the regulars of a large club, in a matrix that stays in the processor's cache.
constexpr int seats = 128;
/// Of the strength gained with each e-fold of games played: regulars are often better than guests.
constexpr double experienceVariance = 0.1;
/// Of what one more player on a side is worth.
constexpr double extraPlayerVariance = 1;
/// In usual leads. A rout, or a slip of the fingers, should not undo a season.
constexpr double longestLead = 2.5;
/// As if so many games had gone just as expected, so that a few lucky predictions do not make a guess bold.
constexpr double priorErrors = 10;
/// No game is certain.
constexpr double leastChance = 0.005;
} // namespace tuning

std::vector<Term> scaled(std::vector<Term> terms, double factor) {
    for (Term& term : terms)
        term.weight *= factor;
    return terms;
}

double experienceOf(int games) {
    return std::log1p(games);
}

} // namespace

RatingFilter::RatingFilter(const std::vector<Normal>& priors) : m_games(priors.size()) {
    std::vector<Normal> unknowns = priors;
    unknowns.push_back({0, tuning::experienceVariance});
    unknowns.push_back({0, tuning::extraPlayerVariance});
    for (const double steepness : tuning::steepnesses) {
        for (const double drift : tuning::drifts)
            m_guesses.push_back({steepness, drift, Beliefs(unknowns, tuning::seats)});
    }
}

double RatingFilter::chance(const Players& first, const Players& second) const {
    const std::array sides{ScoredSide{first}, ScoredSide{second}};
    const std::vector<Term> terms = contrast(std::span(sides).first(1), std::span(sides).last(1)).terms;
    const std::vector<double> trust = trusts();
    double edge = 0;
    for (std::size_t k = 0; k < m_guesses.size(); ++k) {
        const Guess& guess = m_guesses[k];
        const Normal lead = guess.beliefs.ofSum(scaled(terms, guess.steepness));
        edge += trust[k] * std::erf(lead.mean / std::sqrt(2 * (lead.variance + 1) * errorVariance(guess)));
    }
    return std::clamp((1 + edge) / 2, tuning::leastChance, 1 - tuning::leastChance);
}

void RatingFilter::learn(std::span<const ScoredSide> sides) {
    std::vector<Contrast> contrasts;
    addContrasts(sides, contrasts);
    // Leads count in units of the usual lead so far, so that goals, points and bare wins all serve.
    const double longest = m_leads >= 3 ? 2 * tuning::longestLead * std::sqrt(m_squaredLeads / m_leads) : HUGE_VAL;
    for (const Contrast& each : contrasts) {
        m_squaredLeads += std::pow(std::min(std::abs(each.lead), longest), 2);
        m_leads += each.lead != 0 ? 1 : 0;
    }
    for (const ScoredSide& side : sides) {
        for (Guess& guess : m_guesses) {
            for (const int player : side.players)
                guess.beliefs.loosen(player, guess.drift);
        }
    }
    for (Contrast& each : contrasts) {
        if (m_squaredLeads > 0)
            each.lead /= std::sqrt(m_squaredLeads / m_leads);
        each.lead = std::clamp(each.lead, -tuning::longestLead, tuning::longestLead);
        learn(each);
    }
    for (const ScoredSide& side : sides) {
        for (const int player : side.players)
            ++m_games[player];
    }
}

std::vector<Normal> RatingFilter::strengths() const {
    double experienceSum = 0;
    double players = 0;
    for (const int played : m_games) {
        experienceSum += played > 0 ? experienceOf(played) : 0;
        players += played > 0 ? 1 : 0;
    }
    const double usual = players > 0 ? experienceSum / players : 0;
    const std::vector<double> trust = trusts();
    std::vector<Normal> all;
    for (int player = 0; player < experience(); ++player) {
        const std::array terms{Term{player, 1}, Term{experience(), experienceOf(m_games[player]) - usual}};
        double mean = 0;
        double square = 0;
        for (std::size_t k = 0; k < m_guesses.size(); ++k) {
            const Normal own = m_guesses[k].beliefs.ofSum(terms);
            mean += trust[k] * own.mean;
            square += trust[k] * (own.variance + own.mean * own.mean);
        }
        all.push_back({mean, square - mean * mean});
    }
    return all;
}

/// Scaled so that its luck is that of one side against one, and its strengths vary alike at any size of side.
RatingFilter::Contrast RatingFilter::contrast(std::span<const ScoredSide> ahead,
                                              std::span<const ScoredSide> behind) const {
    const auto aheadCount = static_cast<double>(ahead.size());
    const auto behindCount = static_cast<double>(behind.size());
    const double scale = std::sqrt(2 * aheadCount * behindCount / (aheadCount + behindCount));
    Contrast result{.terms = {{experience(), 0}, {extraPlayer(), 0}}};
    double experienceSum = 0;
    for (const auto& [sides, weight] :
         {std::pair(ahead, scale / aheadCount), std::pair(behind, -scale / behindCount)}) {
        double scores = 0;
        for (const ScoredSide& side : sides) {
            scores += side.score;
            for (const int player : side.players) {
                result.terms.push_back({player, weight});
                result.terms[0].weight += weight * experienceOf(m_games[player]);
                experienceSum += experienceOf(m_games[player]);
            }
            result.terms[1].weight += weight * static_cast<double>(side.players.size());
        }
        result.lead += std::copysign(scale, weight) * (scores / static_cast<double>(sides.size()));
    }
    const double players = std::max(1.0, static_cast<double>(result.terms.size() - 2));
    // An extra player's usual experience is part of their worth, and must not count twice.
    result.terms[0].weight -= result.terms[1].weight * experienceSum / players;
    result.terms = scaled(std::move(result.terms), std::sqrt((aheadCount + behindCount) / (2 * players)));
    return result;
}

/// Half against half, and so on within each half: these differences hold all that the scores say, and their luck is
/// independent, as that of all pairs of sides would not be.
void RatingFilter::addContrasts(std::span<const ScoredSide> sides, std::vector<Contrast>& contrasts) const {
    if (sides.size() < 2)
        return;
    const auto ahead = sides.first(sides.size() / 2);
    const auto behind = sides.subspan(ahead.size());
    contrasts.push_back(contrast(ahead, behind));
    addContrasts(ahead, contrasts);
    addContrasts(behind, contrasts);
}

void RatingFilter::learn(const Contrast& contrast) {
    for (Guess& guess : m_guesses) {
        const std::vector<Term> terms = scaled(contrast.terms, guess.steepness);
        const Normal expected = guess.beliefs.ofSum(terms);
        const double squaredError = std::pow(contrast.lead - expected.mean, 2) / (expected.variance + 1);
        const double variance = errorVariance(guess);
        guess.logTrust -= (squaredError / variance + std::log(variance * (expected.variance + 1))) / 2;
        guess.squaredErrors += squaredError;
        guess.beliefs.observe(terms, contrast.lead);
    }
    ++m_observations;
}

double RatingFilter::errorVariance(const Guess& guess) const {
    return (tuning::priorErrors + guess.squaredErrors) / (tuning::priorErrors + m_observations);
}

std::vector<double> RatingFilter::trusts() const {
    const double best = std::ranges::max_element(m_guesses, {}, &Guess::logTrust)->logTrust;
    std::vector<double> trust;
    trust.reserve(m_guesses.size());
    for (const Guess& guess : m_guesses)
        trust.push_back(std::exp(guess.logTrust - best));
    const double sum = std::accumulate(trust.begin(), trust.end(), 0.0);
    for (double& share : trust)
        share /= sum;
    return trust;
}

} // namespace evensides::results
