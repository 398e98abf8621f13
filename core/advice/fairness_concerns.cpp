#include "core/advice/concern_scene.h"
#include "core/advice/head_counts.h"
#include "core/advice/presentation.h"
#include "core/jobs/job_edits.h"
#include "core/metrics/standing.h"
#include "core/metrics/tiers.h"
#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <utility>

namespace evensides::concerns {
namespace {

void findTeamsOfOne(Scene& scene) {
    QList<PlayerId> alone;
    for (const TeamFigures& team : scene.assessment.teams) {
        if (team.members.size() == 1)
            alone.append(team.members.front());
    }
    if (alone.isEmpty() || !scene.assessment.unplaced.isEmpty())
        return;
    const int teams = std::min(scene.placement.teamCount(), static_cast<int>(scene.profile.players.size()) / 2);
    scene.add(
        alone.size() == 1 ? Text::tr("%1 is a team of one.").arg(scene.namesOf(alone))
                          : Text::tr("%1 are each a team of one.").arg(scene.namesOf(alone)),
        alone,
        reforming(Text::tr("Form %n team(s)", nullptr, teams), [teams, division = scene.division](Project& project) {
            setTeamCount(project.settings, division, teams);
        }));
}

bool isRuled(const Scene& scene, ColumnId column) {
    return std::ranges::count(scene.settings.jobs, column, &ColumnJob::column) > 0 ||
           std::ranges::any_of(scene.project.rules, [&](const Rule& rule) {
               return rule.enabled && referencesOf(rule.terms).columns.contains(column);
           });
}

/// A column that is meant to be mixed is named for any unevenness, and another only for one that stands out.
bool findUneven(Scene& scene, ColumnId column, bool wished) {
    struct Worst {
        QString value;
        qsizetype players = 0;
        SizeRange counts;
        int width() const { return counts.maximum - counts.minimum; }
    } worst;
    const auto sizeOf = [](const TeamFigures& team) { return static_cast<double>(team.members.size()); };
    const double sizeRatio = sizeOf(std::ranges::max(scene.assessment.teams, {}, sizeOf)) /
                             std::max(1.0, sizeOf(std::ranges::min(scene.assessment.teams, {}, sizeOf)));
    for (const CategoryGroup& group : categoryGroups(scene.roster, column)) {
        const auto [fewest, most] = std::ranges::minmax(headCounts(scene.placement, group.players));
        const Worst found{group.value, group.players.size(), {fewest, most}};
        const bool noneThoughEnough = fewest == 0 && found.players >= scene.placement.teamCount();
        const bool standsOut = noneThoughEnough || (found.width() > 2 && most > 1.5 * fewest);
        // A larger team has more of everyone. Of two values that mirror each other, the rarer one is the point.
        if (found.width() > 1 && most > sizeRatio * fewest && (wished || standsOut) &&
            std::pair(found.width(), -found.players) > std::pair(worst.width(), -worst.players))
            worst = found;
    }
    if (worst.players == 0)
        return false;
    const QString title = scene.roster.column(column).title;
    const QLocale locale;
    scene.add(
        Text::tr("%1 is uneven: the teams have from %2 to %3 players with “%4”.")
            .arg(title, locale.toString(worst.counts.minimum), locale.toString(worst.counts.maximum), worst.value),
        {},
        wished || !scene.weighsWishes() ? byRules(Text::tr("Make an even mix a rule"), {Spread{column}})
                                        : reforming(Text::tr("Mix evenly"), [column](Project& project) {
                                              project.settings.diversityColumns.append(column);
                                          }));
    return true;
}

void findUnevenCategories(Scene& scene) {
    for (const ColumnId column : scene.settings.diversityColumns) {
        if (!isRuled(scene, column))
            findUneven(scene, column, true);
    }
    for (const ColumnId column : groupingColumns(scene.roster)) {
        // Nobody wants households or first choices mixed.
        const bool mayMix = suggestedJob(scene.roster, column).value_or(Job::Positions) == Job::Positions;
        if (scene.unevenColumns.size() < mostOfAKind && !scene.unevenColumns.contains(column) &&
            !scene.settings.diversityColumns.contains(column) && !isRuled(scene, column) && mayMix &&
            findUneven(scene, column, false))
            scene.unevenColumns.insert(column);
    }
}

void findStackedStars(Scene& scene) {
    const auto tier = tierAt(TierEnd::Strongest, scene.profile, scene.placement.teamCount());
    if (!tier)
        return;
    QList<PlayerId> stars;
    QMap<TeamId, QList<PlayerId>> byTeam;
    for (const int row : std::ssize(tier->reaching) == scene.placement.teamCount() ? tier->reaching : tier->beyond) {
        stars.append(scene.profile.players[row]);
        if (const auto team = scene.placement.teamOf(stars.back()))
            byTeam[*team].append(stars.back());
    }
    QList<PlayerId> stacked;
    QStringList stacks;
    for (auto team = byTeam.cbegin(); team != byTeam.cend(); ++team) {
        if (team->size() > 1) {
            stacked += *team;
            stacks.append(Text::tr("%1 on %2").arg(scene.namesOf(*team), scene.teamName(team.key())));
        }
    }
    if (stacked.isEmpty())
        return;
    // Those whom a rule or a lock keeps together cannot be parted; one of each such group stands for it.
    QSet<TeamId> lockedOn;
    stars.removeIf([&](PlayerId star) {
        const auto team = scene.placement.teamOf(star);
        if (!team || !scene.project.lineup.locked.contains(star))
            return false;
        const bool second = lockedOn.contains(*team);
        lockedOn.insert(*team);
        return second;
    });
    for (const Rule& rule : scene.project.rules) {
        if (const auto* group = std::get_if<Together>(&rule.terms); group && rule.enabled) {
            bool seen = false;
            stars.removeIf([&](PlayerId star) { return group->players.contains(star) && std::exchange(seen, true); });
        }
    }
    const bool helps = std::any_of(byTeam.cbegin(), byTeam.cend(), [&](const QList<PlayerId>& mates) {
        return std::ranges::count_if(mates, [&](PlayerId mate) { return stars.contains(mate); }) > 1;
    });
    scene.add(Text::tr("Some of the strongest players are stacked: %1.").arg(wording::firstFew(stacks)), stacked,
              helps ? std::optional(byRules(Text::tr("Keep the strongest apart"), {Apart{stars}})) : std::nullopt);
}

bool findFavouredSide(Scene& scene) {
    constexpr double noticeableLead = 0.05;
    const auto best = std::ranges::max_element(scene.profile.strength);
    const PlayerId star = scene.profile.players[best - scene.profile.strength.begin()];
    const auto team = scene.placement.teamOf(star);
    if (!team || scene.assessment.graded || scene.settings.basis == Basis::Total ||
        std::ranges::count(scene.profile.strength, *best) > 1)
        return false;
    const TeamFigures& own = scene.assessment.teams[team->value];
    const Standing standing = strengthStanding(scene.profile, scene.assessment);
    const auto isSmaller = [&](const TeamFigures& other) { return other.members.size() < own.members.size(); };
    if (own.mean < standing.highest() || standing.score(*team) < noticeableLead ||
        std::ranges::none_of(scene.assessment.teams, isSmaller))
        return false;
    scene.add(Text::tr("%1 has the strongest player, %2, as well as an extra player and the highest average.")
                  .arg(scene.teamName(*team), scene.nameOf(star)),
              {star},
              reforming(Text::tr("Level the totals"), [](Project& project) { project.settings.basis = Basis::Total; }));
    return true;
}

std::optional<Remedy> makingRoomForBalance(const Scene& scene) {
    if (scene.assessment.wishRanks.isEmpty() || scene.settings.preference == 0)
        return scene.turningFriendsDial(Text::tr("Give friends less weight"), -0.25);
    return reforming(Text::tr("Give wishes less weight"), [](Project& project) {
        project.settings.preference = std::max(0.0, project.settings.preference - 0.25);
    });
}

void findMissedAim(Scene& scene) {
    // In standard deviations of a player.
    constexpr double farOff = 0.35;
    const Standing standing = strengthStanding(scene.profile, scene.assessment);
    TeamId worst{0};
    for (int team = 1; team < scene.placement.teamCount(); ++team) {
        if (std::abs(standing.score(TeamId{team})) > std::abs(standing.score(worst)))
            worst = TeamId{team};
    }
    const TeamFigures& team = scene.assessment.teams[worst.value];
    const auto isAsLarge = [&](const TeamFigures& other) { return other.members.size() == team.members.size(); };
    const bool averagesCount =
        scene.settings.basis == Basis::Average || std::ranges::all_of(scene.assessment.teams, isAsLarge);
    if (std::abs(standing.score(worst)) < farOff || team.members.size() < 2 || !averagesCount)
        return;
    const QString text = scene.assessment.graded ? Text::tr("%1 averages %2, far from its aim of %3.")
                                                 : Text::tr("%1 averages %2, far from the roster's %3.");
    scene.add(text.arg(scene.teamName(worst), formatAverage(team.mean, scene.profile.scale),
                       formatAverage(team.aim, scene.profile.scale)),
              {}, scene.formedSo ? makingRoomForBalance(scene) : reforming(Text::tr("Form the teams again"), {}));
}

} // namespace

void findUnfairTeams(Scene& scene) {
    findTeamsOfOne(scene);
    findUnevenCategories(scene);
    if (scene.profile.skills.empty())
        return;
    if (!scene.assessment.graded)
        findStackedStars(scene);
    if (!findFavouredSide(scene))
        findMissedAim(scene);
}

} // namespace evensides::concerns
