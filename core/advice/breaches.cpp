#include "core/advice/breaches.h"

#include "core/jobs/team_plan.h"
#include "core/metrics/rule_check.h"

#include <algorithm>

namespace evensides {
namespace {

void blameRules(Breaches& breaches, const Project& project, const Assessment& assessment) {
    const QList<std::optional<Breach>> found = findBreaches(project, assessment.teams);
    for (qsizetype rule = 0; rule < found.size(); ++rule) {
        Breach breach = found[rule].value_or(Breach{});
        for (const PlayerId player : std::as_const(breach.players)) {
            const auto team = project.lineup.teamOf(player);
            if (team && team->value < std::ssize(breaches.teams) && project.roster.player(player).active) {
                breach.teams.append(*team);
                breaches.players.insert(player);
            }
        }
        for (const TeamId team : std::as_const(breach.teams)) {
            const bool isJob = rule >= project.rules.size();
            const qsizetype position = isJob ? rule - project.rules.size() : rule;
            TeamBreaches& own = breaches.teams[team.value];
            if (QList<qsizetype>& list = isJob ? own.jobs : own.rules; !list.endsWith(position))
                list.append(position);
        }
    }
}

} // namespace

Breaches locateBreaches(const Project& project, const Assessment& assessment) {
    Breaches breaches{.teams = std::vector<TeamBreaches>(assessment.teams.size())};
    if (breaches.teams.empty())
        return breaches;
    if (assessment.brokenCount() > 0)
        blameRules(breaches, project, assessment);
    if (const QList<SizeRange> sizes = teamSizesIfPossible(project); sizes.size() == std::ssize(breaches.teams)) {
        for (qsizetype team = 0; team < sizes.size(); ++team) {
            const int size = static_cast<int>(assessment.teams[team].members.size());
            breaches.teams[team].surplus = size - std::clamp(size, sizes[team].minimum, sizes[team].maximum);
        }
    }
    return breaches;
}

} // namespace evensides
