#include "core/jobs/column_values.h"
#include "core/jobs/job_rules.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class KeepTogetherRule final : public JobRule {
public:
    using JobRule::JobRule;

    QString sentence(const Project& /*project*/) const override {
        return Text::tr("Players with the same %1 share a team.").arg(columnTitle());
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        const int largest = std::ranges::max(teams.sizes, {}, &SizeRange::maximum).maximum;
        for (const CategoryGroup& group : groupsToGather(roster, job())) {
            if (group.players.size() > largest) {
                return Text::tr("%1 have “%2”, and no team has more than %n player(s).", nullptr, largest)
                    .arg(wording::firstNames(roster, group.players), group.value);
            }
        }
        return {};
    }

    Demands demands(const Roster& roster, int /*teamCount*/) const override {
        Demands demands;
        for (const CategoryGroup& group : groupsToGather(roster, job()))
            demands.groups.append(group.players);
        return demands;
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        Breach breach;
        for (const CategoryGroup& group : groupsToGather(teams.roster(), job())) {
            if (teams.headCounts(group.players).size() > 1)
                breach.players += group.players;
        }
        return breach.players.isEmpty() ? std::nullopt : std::optional(breach);
    }
};

} // namespace

std::unique_ptr<HardRule> keepTogether(const ColumnJob& job, const Project& project) {
    return std::make_unique<KeepTogetherRule>(job, project);
}

} // namespace evensides::kinds
