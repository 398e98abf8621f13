#include "tests/core/solve/brute_force.h"

#include "core/metrics/assessment.h"
#include "core/metrics/statistics.h"
#include "core/roster/edits.h"
#include "core/solve/model/weights.h"
#include "tests/support/made_up.h"

#include <algorithm>
#include <numeric>

namespace evensides::test {
namespace {

namespace weights = solve::weights;
using TeamOfRow = std::vector<int>;

RuleTerms randomRule(const Project& project, int teams, Random& random) {
    QList<PlayerId> players;
    for (const Player& player : project.roster.players)
        players.append(player.id);
    random.shuffle(players);
    const ColumnId column = columnTitled(project.roster, random.chance(0.6) ? "Gender" : "Position");
    const TeamId team{random.below(teams)};
    const PlayerValues strength = buildProfile(project.roster, project.settings).strength;
    const double typical = std::accumulate(strength.begin(), strength.end(), 0.0) / teams;
    switch (random.below(7)) {
    case 0:
        return Together{players.mid(0, 2 + random.below(2))};
    case 1:
        return Apart{players.mid(0, 2 + random.below(2))};
    case 2:
        return Pin{players[0], team};
    case 3:
        return Allow{players[0], {team, TeamId{random.below(teams)}}};
    case 4:
        return Quota{column, random.chance(0.7) ? "m" : "Back", random.below(2), 1 + random.below(3)};
    case 5:
        return Spread{column};
    default:
        return StrengthRange{random.chance(0.5) ? std::optional(team) : std::nullopt,
                             typical * (0.7 + 0.35 * random.uniform()), typical * (1 + 0.3 * random.uniform())};
    }
}

double columnImbalance(const PlayerValues& values, const TeamOfRow& teamOf, int teams, const Settings& settings) {
    const double mean = statistics::mean(values);
    const bool totals = settings.basis == Basis::Total;
    std::vector<double> deviations(teams, totals ? -mean * static_cast<double>(values.size()) / teams : 0);
    for (std::size_t row = 0; row < values.size(); ++row)
        deviations[teamOf[row]] += totals ? values[row] : values[row] - mean;
    double sum = 0;
    for (const double deviation : deviations)
        sum += std::abs(deviation);
    const auto [lowest, highest] = std::ranges::minmax(deviations);
    if (settings.method == Method::Paper)
        return settings.alpha * sum + (1 - settings.alpha) * highest;
    return settings.alpha * sum / teams + (1 - settings.alpha) * (highest - lowest) / 2;
}

double tierMisses(const Profile& profile, const TeamOfRow& teamOf, int teams, double sign) {
    std::vector<double> levels;
    for (const double strength : profile.strength)
        levels.push_back(sign * strength);
    std::vector<double> sorted = levels;
    std::ranges::sort(sorted, std::greater());
    const double threshold = sorted[teams - 1];
    const bool tied = sorted[teams] > threshold - 1e-9;
    double misses = 0;
    for (int team = 0; team < teams; ++team) {
        int above = 0;
        int reaching = 0;
        for (std::size_t row = 0; row < levels.size(); ++row) {
            above += teamOf[row] == team && levels[row] > threshold + 1e-9 ? 1 : 0;
            reaching += teamOf[row] == team && levels[row] > threshold - 1e-9 ? 1 : 0;
        }
        misses += (reaching == 0 ? 1 : 0) + (tied ? std::max(0, above - 1) : 0);
    }
    return misses;
}

double chemistryCost(const Project& project, const Lineup& lineup) {
    const QList<Link>& links = project.roster.links;
    double cost = 0;
    QHash<PlayerId, double> heaviestWish;
    QSet<PlayerId> served;
    for (const Link& link : links) {
        const bool together = lineup.teamOf(link.from) == lineup.teamOf(link.to);
        const auto returns = [&](const Link& other) {
            return other.from == link.to && other.to == link.from && other.kind == link.kind;
        };
        if (link.kind == LinkKind::Friction) {
            cost += together ? weights::friction * link.weight : 0;
        } else if (!project.settings.mutualOnly || std::ranges::any_of(links, returns)) {
            cost += together ? 0 : weights::refusedRequest * link.weight;
            heaviestWish[link.from] = std::max(heaviestWish[link.from], link.weight);
            if (together)
                served.insert(link.from);
        }
    }
    for (const PlayerId asker : heaviestWish.keys())
        cost += served.contains(asker) ? 0 : weights::noRequestGranted * heaviestWish[asker];
    return cost * weights::chemistryFactor(project.settings.chemistry);
}

} // namespace

Project randomSmallProject(Random& random) {
    const int teams = 2 + random.below(2);
    const int players = teams + 2 + random.below(teams == 2 ? 5 : 3);
    Project project = madeUpLeague({players, teams, 1 + random.below(3), random.chance(0.5) ? 1.0 : 0.0,
                                    random.chance(0.5), static_cast<std::uint32_t>(random.next())});
    Settings& settings = project.settings;
    settings.embedding = EmbeddingKind::None;
    settings.method = random.chance(0.3) ? Method::Paper : Method::Hybrid;
    settings.basis = random.chance(0.3) ? Basis::Total : Basis::Average;
    settings.alpha = random.below(5) / 4.0;
    settings.chemistry = random.below(5) / 4.0;
    settings.tiers = random.chance(0.5);
    settings.mutualOnly = random.chance(0.2);
    settings.weights[project.roster.skills.front().id] = 0.5 + random.below(3);
    if (random.chance(0.2)) {
        QList<int> sizes(teams, 1);
        for (int placed = teams; placed < players; ++placed)
            ++sizes[random.below(teams)];
        settings.sizing = ExactSizes{sizes};
    }
    for (Link& link : project.roster.links)
        link = {link.from, link.to, random.chance(0.25) ? LinkKind::Friction : LinkKind::Request,
                1.0 + random.below(2)};
    for (int rules = random.below(5); rules > 0; --rules)
        addRule(project, randomRule(project, teams, random));
    return project;
}

double definedObjective(const Project& project, const Profile& profile, const Lineup& lineup) {
    const int teams = static_cast<int>(lineup.teams.size());
    TeamOfRow teamOf;
    for (const PlayerId player : profile.players)
        teamOf.push_back(lineup.places.value(player).value);
    if (project.settings.method == Method::Paper)
        return columnImbalance(profile.strength, teamOf, teams, project.settings);

    const auto standardised = [&](const PlayerValues& values) {
        const double deviation = statistics::deviation(values);
        return deviation > 0 ? columnImbalance(values, teamOf, teams, project.settings) / deviation : 0;
    };
    double objective = weights::strength * standardised(profile.strength) + chemistryCost(project, lineup) / teams;
    for (std::size_t skill = 0; skill < profile.skills.size(); ++skill)
        objective += profile.weights[skill] * standardised(profile.skills[skill]);
    if (project.settings.tiers)
        objective +=
            weights::tier * (tierMisses(profile, teamOf, teams, 1) + tierMisses(profile, teamOf, teams, -1)) / teams;
    return objective;
}

std::optional<double> bruteForceOptimum(const Project& project, bool enforceSizes) {
    const Profile profile = buildProfile(project.roster, project.settings);
    const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
    const int teams = static_cast<int>(sizes.size());
    std::optional<double> best;
    for (int code = 0; code < std::lround(std::pow(teams, profile.players.size())); ++code) {
        Lineup lineup{.teams = QList<Team>(teams)};
        std::vector<int> counts(teams);
        int digits = code;
        for (const PlayerId player : profile.players) {
            lineup.places.insert(player, TeamId{digits % teams});
            ++counts[digits % teams];
            digits /= teams;
        }
        const auto fits = [](int count, SizeRange size) { return count >= size.minimum && count <= size.maximum; };
        if (enforceSizes && !std::ranges::equal(counts, sizes, fits))
            continue;
        if (!assess(project, profile, lineup).rules.contains(RuleState::Broken))
            best = std::min(best.value_or(1e300), definedObjective(project, profile, lineup));
    }
    return best;
}

} // namespace evensides::test
