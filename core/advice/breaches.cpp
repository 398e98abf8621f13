#include "core/advice/breaches.h"

#include "core/advice/rule_advice.h"

#include <algorithm>
#include <limits>

namespace evensides {
namespace {

/// Visits a rule that is known to be broken.
struct BreachLocator {
    const Project& project;
    const Assessment& assessment;
    Breaches& breaches;
    qsizetype rule;

    int teamCount() const { return static_cast<int>(assessment.teams.size()); }

    std::optional<int> teamOf(PlayerId player) const {
        const auto team = project.lineup.teamOf(player);
        const bool placed = team && team->value < teamCount() && project.roster.player(player).active;
        return placed ? std::optional(team->value) : std::nullopt;
    }

    std::vector<int> countPerTeam(const QList<PlayerId>& players) const {
        std::vector<int> counts(teamCount());
        for (const PlayerId player : players) {
            if (const auto team = teamOf(player))
                ++counts[*team];
        }
        return counts;
    }

    void blameTeam(int team) const {
        QList<qsizetype>& rules = breaches.teams[team].rules;
        if (!rules.endsWith(rule))
            rules.append(rule);
    }

    void blamePlayer(PlayerId player) const {
        if (const auto team = teamOf(player)) {
            blameTeam(*team);
            breaches.players.insert(player);
        }
    }

    void blameCountsOutside(const std::vector<int>& counts, int least, int most) const {
        for (int team = 0; team < teamCount(); ++team) {
            if (counts[team] < least || counts[team] > most)
                blameTeam(team);
        }
    }

    void operator()(const Together& terms) const {
        for (const PlayerId player : terms.players)
            blamePlayer(player);
    }
    void operator()(const Apart& terms) const {
        const std::vector<int> counts = countPerTeam(terms.players);
        for (const PlayerId player : terms.players) {
            if (const auto team = teamOf(player); team && counts[*team] > 1)
                blamePlayer(player);
        }
    }
    void operator()(const Pin& terms) const { blamePlayer(terms.player); }
    void operator()(const Allow& terms) const { blamePlayer(terms.player); }
    void operator()(const Quota& terms) const {
        const auto group = categoryGroups(project.roster, terms.column).value(categoryKey(terms.value));
        blameCountsOutside(countPerTeam(group.players), terms.minimum.value_or(0),
                           terms.maximum.value_or(std::numeric_limits<int>::max()));
    }
    void operator()(const Spread& terms) const {
        for (const CategoryGroup& group : categoryGroups(project.roster, terms.column)) {
            const std::vector<int> counts = countPerTeam(group.players);
            const int all = static_cast<int>(group.players.size());
            if (std::ranges::max(counts) - std::ranges::min(counts) > 1)
                blameCountsOutside(counts, all / teamCount(), (all + teamCount() - 1) / teamCount());
        }
    }
    void operator()(const StrengthRange& terms) const {
        constexpr double rounding = 1e-9;
        for (int team = 0; team < teamCount(); ++team) {
            const double total = assessment.teams[team].total;
            const bool outside =
                total < terms.minimum.value_or(total) - rounding || total > terms.maximum.value_or(total) + rounding;
            if (outside && terms.team.value_or(TeamId{team}).value == team)
                blameTeam(team);
        }
    }
};

} // namespace

Breaches locateBreaches(const Project& project, const Assessment& assessment) {
    Breaches breaches{.teams = std::vector<TeamBreaches>(assessment.teams.size())};
    if (breaches.teams.empty())
        return breaches;
    for (qsizetype rule = 0; rule < assessment.rules.size(); ++rule) {
        if (assessment.rules[rule] == RuleState::Broken)
            std::visit(BreachLocator{project, assessment, breaches, rule}, project.rules[rule].terms);
    }
    if (plannedTeamCount(project) == std::ssize(breaches.teams)) {
        const QList<SizeRange> sizes = teamSizes(project.settings.sizing, project.roster.activeCount());
        for (qsizetype team = 0; team < sizes.size(); ++team) {
            const int size = static_cast<int>(assessment.teams[team].members.size());
            breaches.teams[team].surplus = size - std::clamp(size, sizes[team].minimum, sizes[team].maximum);
        }
    }
    return breaches;
}

} // namespace evensides
