#pragma once

#include "core/roster/column_job.h"

#include <QList>
#include <QMap>
#include <QStringList>

#include <cstdint>
#include <optional>
#include <variant>

namespace evensides {

/// So many teams; sizes differ by at most 1.
struct TeamCount {
    int count = 2;
    bool operator==(const TeamCount&) const = default;
};

/// As few teams as this size allows; sizes differ by at most 1.
struct LargestSize {
    int size = 5;
    bool operator==(const LargestSize&) const = default;
};

struct ExactSizes {
    QList<int> sizes;
    bool operator==(const ExactSizes&) const = default;
};

using TeamSizing = std::variant<TeamCount, LargestSize, ExactSizes>;

/// What is levelled when sizes differ.
enum class Basis { Average, Total };
/// The last three are yardsticks.
enum class Method { Hybrid, Paper, Snake, Genetic, GeneticAdaptive };
enum class EmbeddingKind { Gcn, Gat, None };
/// How a vector of ratings becomes one strength.
enum class Reduction { Mean, L2, WeightedL2, Pca, Autoencoder };

struct Settings {
    TeamSizing sizing;
    Basis basis = Basis::Average;
    /// Not negative; a skill that is not named weighs 1.
    QMap<SkillId, double> weights;
    /// 1 brings the typical team near the average; 0 narrows the gap between the best and the worst.
    double alpha = 0.5;
    /// The friends dial, from 0 (links count for nothing) to 1.
    double chemistry = 0.5;
    bool mutualOnly = false;
    /// Gives the teams one shape: spreads the strongest and the weakest, and levels the spread of strength.
    bool tiers = true;
    Method method = Method::Hybrid;
    EmbeddingKind embedding = EmbeddingKind::Gcn;
    /// Empty for the method's own: see `effectiveReduction`.
    std::optional<Reduction> reduction;
    /// Categories that the network sees beside the ratings.
    QList<ColumnId> featureColumns;
    /// Categories that each team should mix as the roster does, as a wish and not a rule.
    QList<ColumnId> diversityColumns;
    std::uint32_t seed = 1;
    /// Seconds; empty for the default effort, which is counted in work and so repeats exactly.
    std::optional<double> timeLimit;
    /// From 0, even sides, to 1: the strongest players on the first team, the next on the second, and so on.
    double graded = 0;
    QList<ColumnJob> jobs;
    /// By team, through all divisions. A team beyond the list, or with an empty entry, is named by the columns that
    /// name teams, or else by its number.
    QStringList teamNames;
    /// The same for the teams' times. One that is not given is chosen.
    QStringList teamTimes;
    /// From 0 to 1: how much wishes for a team count. At 1 they come before balance.
    double preference = 0.5;
    /// Exact sizes may add up to fewer than the players, and the rest sit out.
    bool bench = false;
    /// Results correct the ratings.
    bool followResults = true;

    double weightOf(SkillId skill) const { return weights.value(skill, 1); }
    Reduction effectiveReduction() const {
        return reduction.value_or(method == Method::Paper ? Reduction::WeightedL2 : Reduction::Mean);
    }

    bool operator==(const Settings&) const = default;
};

struct SizeRange {
    int minimum = 0;
    int maximum = 0;
    bool operator==(const SizeRange&) const = default;
};

/// The size that each team may have. Throws InputError where the players cannot be divided that way.
QList<SizeRange> teamSizes(const TeamSizing& sizing, int playerCount);

} // namespace evensides
