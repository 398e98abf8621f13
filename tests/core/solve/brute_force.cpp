#include "tests/core/solve/brute_force.h"

#include "core/metrics/assessment.h"
#include "core/metrics/statistics.h"
#include "core/roster/edits.h"
#include "core/solve/model/weights.h"
#include "tests/core/solve/defined_jobs.h"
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

/// The rows from the strongest to the weakest.
std::vector<int> ranking(const Profile& profile) {
    std::vector<int> rows(profile.strength.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, [&](int a, int b) { return profile.strength[a] > profile.strength[b]; });
    return rows;
}

/// Where the players do not divide evenly, the first teams count as the larger ones.
std::vector<int> bandSizesOf(const Project& project) {
    const int players = project.roster.activeCount();
    const QList<SizeRange> ranges = teamSizes(project.settings.sizing, players);
    const int teams = static_cast<int>(ranges.size());
    std::vector<int> sizes(teams);
    for (int team = 0; team < teams; ++team) {
        const bool takesOneMore = ranges[team].minimum < ranges[team].maximum && team < players % teams;
        sizes[team] = ranges[team].minimum + (takesOneMore ? 1 : 0);
    }
    return sizes;
}

TeamOfRow bandsOf(const Project& project, const Profile& profile) {
    TeamOfRow bands(profile.strength.size());
    const std::vector<int> rows = ranking(profile);
    const std::vector<int> sizes = bandSizesOf(project);
    auto row = rows.begin();
    for (int team = 0; team < std::ssize(sizes); ++team) {
        for (int member = 0; member < sizes[team]; ++member)
            bands[*row++] = team;
    }
    return bands;
}

std::vector<double> deviationsIn(const PlayerValues& values, const TeamOfRow& teamOf, int teams, Basis basis) {
    const double mean = statistics::mean(values);
    const bool totals = basis == Basis::Total;
    std::vector<double> deviations(teams, totals ? -mean * static_cast<double>(values.size()) / teams : 0);
    for (std::size_t row = 0; row < values.size(); ++row)
        deviations[teamOf[row]] += totals ? values[row] : values[row] - mean;
    return deviations;
}

double imbalanceOf(const std::vector<double>& deviations, const Settings& settings) {
    const auto teams = static_cast<double>(deviations.size());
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

/// Empty if no star lifts a larger team above the average; otherwise how many such stars are one too many for theirs.
std::optional<int> starsWithoutRoom(const Project& project, const Profile& profile, const TeamOfRow& teamOf) {
    const std::vector<int> sizes = bandSizesOf(project);
    const auto [smallest, largest] = std::ranges::minmax(sizes);
    if (project.settings.basis == Basis::Total || largest != smallest + 1 || smallest < 2)
        return {};
    const std::vector<int> rows = ranking(profile);
    std::vector<int> heads(sizes.size());
    int stars = 0;
    for (const int row : rows) {
        std::vector<double> weakestTeam{profile.strength[row], profile.strength[rows.back()]};
        for (auto mate = rows.rbegin() + std::ssize(sizes); std::ssize(weakestTeam) < largest; ++mate)
            weakestTeam.push_back(profile.strength[*mate]);
        const bool isStar = stars < std::ranges::count(sizes, smallest) &&
                            statistics::mean(weakestTeam) > statistics::mean(profile.strength) + 1e-9;
        stars += isStar ? 1 : 0;
        heads[teamOf[row]] += isStar ? 2 : 1;
    }
    int surplus = 0;
    for (const int count : heads)
        surplus += std::max(0, count - largest);
    return stars > 0 ? std::optional(surplus) : std::nullopt;
}

double weakestTierMisses(const Profile& profile, const TeamOfRow& teamOf, int teams) {
    std::vector<double> rising = profile.strength;
    std::ranges::sort(rising);
    const double mean = statistics::mean(rising);
    const double teamsSquares = statistics::variance(rising) * static_cast<double>(rising.size()) / teams;
    int outliers = 0;
    for (const double strength : rising) {
        const double squares = std::pow(strength - mean, 2) + std::pow(rising[teams - 1] - mean, 2);
        outliers += strength > mean && squares > teamsSquares * (1 + 1e-9) ? 1 : 0;
    }
    if (outliers == 0 || 2 * outliers > teams)
        return tierMisses(profile, teamOf, teams, -1);
    std::vector<int> counts(teams);
    double misses = 0;
    for (std::size_t row = 0; row < rising.size(); ++row)
        misses += profile.strength[row] < rising[teams - outliers] - 1e-9 && counts[teamOf[row]]++ > 0 ? 1 : 0;
    return misses;
}

double tierCost(const Project& project, const Profile& profile, const TeamOfRow& teamOf, int teams) {
    const std::optional<int> crowded = starsWithoutRoom(project, profile, teamOf);
    return weights::tier * tierMisses(profile, teamOf, teams, 1) / teams +
           (crowded ? weights::starOnLargerTeam * *crowded
                    : weights::tier * weakestTierMisses(profile, teamOf, teams) / teams);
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
    settings.graded = random.chance(0.3) ? (1 + random.below(4)) / 4.0 : 0;
    return project;
}

double definedObjective(const Project& project, const Profile& profile, const Lineup& lineup) {
    const int teams = static_cast<int>(lineup.teams.size());
    TeamOfRow teamOf;
    for (const PlayerId player : profile.players)
        teamOf.push_back(lineup.places.value(player).value);
    const Settings& settings = project.settings;
    const TeamOfRow bands = bandsOf(project, profile);
    const auto imbalanceIn = [&](const PlayerValues& values, Basis basis, double graded) {
        std::vector<double> deviations = deviationsIn(values, teamOf, teams, basis);
        const std::vector<double> ofBands = deviationsIn(values, bands, teams, basis);
        for (int team = 0; team < teams; ++team)
            deviations[team] -= graded * ofBands[team];
        return imbalanceOf(deviations, settings);
    };
    const double offBandSizes =
        weights::bandSize * settings.graded * imbalanceIn(PlayerValues(teamOf.size(), 1), Basis::Total, 1);
    const double strengthDeviation = statistics::deviation(profile.strength);
    const double ofJobs = definedJobCost(project, lineup) / teams;
    if (settings.method == Method::Paper) {
        return imbalanceIn(profile.strength, settings.basis, settings.graded) +
               (offBandSizes + ofJobs * (settings.alpha * teams + 1 - settings.alpha)) *
                   (strengthDeviation > 0 ? strengthDeviation : 1);
    }

    const auto standardised = [&](const PlayerValues& values, Basis basis) {
        const double deviation = statistics::deviation(values);
        return deviation > 0 ? imbalanceIn(values, basis, settings.graded) / deviation : 0;
    };
    double objective = weights::strength * standardised(profile.strength, settings.basis) + offBandSizes + ofJobs +
                       chemistryCost(project, lineup) / teams;
    for (std::size_t skill = 0; skill < profile.skills.size(); ++skill)
        objective += profile.weights[skill] * standardised(profile.skills[skill], settings.basis);
    if (!settings.tiers)
        return objective;
    QSet<PlayerId> askers;
    for (const Link& link : project.roster.links) {
        if (link.kind == LinkKind::Request)
            askers.insert(link.from);
    }
    const double spreadWeight =
        weights::spreadBeside(settings.chemistry, static_cast<double>(askers.size()) / project.roster.activeCount(),
                              1.0 * project.roster.activeCount() / teams);
    PlayerValues squares;
    for (const double strength : profile.strength)
        squares.push_back(strengthDeviation > 0 ? std::pow(strength - statistics::mean(profile.strength), 2) : 0);
    return objective + (1 - settings.graded) * (spreadWeight * standardised(squares, Basis::Average) +
                                                tierCost(project, profile, teamOf, teams));
}

void forEveryLineup(const Project& project, bool enforceSizes, const std::function<void(const Lineup&)>& visit) {
    const QList<Player>& players = project.roster.players;
    const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
    const int teams = static_cast<int>(sizes.size());
    for (int code = 0; code < std::lround(std::pow(teams, players.size())); ++code) {
        Lineup lineup{.teams = QList<Team>(teams)};
        std::vector<int> counts(teams);
        int digits = code;
        for (const Player& player : players) {
            lineup.places.insert(player.id, TeamId{digits % teams});
            ++counts[digits % teams];
            digits /= teams;
        }
        const auto fits = [](int count, SizeRange size) { return count >= size.minimum && count <= size.maximum; };
        if (!enforceSizes || std::ranges::equal(counts, sizes, fits))
            visit(lineup);
    }
}

std::optional<double> bruteForceOptimum(const Project& project, bool enforceSizes) {
    const Profile profile = buildProfile(project.roster, project.settings);
    Project withoutJobs = project;
    withoutJobs.settings.jobs.clear();
    std::optional<double> best;
    forEveryLineup(project, enforceSizes, [&](const Lineup& lineup) {
        if (obeysJobs(project, lineup) && assess(withoutJobs, profile, lineup).brokenCount() == 0)
            best = std::min(best.value_or(1e300), definedObjective(project, profile, lineup));
    });
    return best;
}

} // namespace evensides::test
