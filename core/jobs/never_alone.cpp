#include "core/jobs/column_values.h"
#include "core/jobs/job_rules.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

namespace evensides::kinds {
namespace {

class NeverAloneRule final : public JobRule {
public:
    using JobRule::JobRule;

    QString sentence(const Project& /*project*/) const override {
        QStringList values;
        for (const JobValue& named : job().values)
            values.append(named.value);
        if (values.isEmpty())
            return Text::tr("Everyone has a team-mate with the same %1.").arg(columnTitle());
        return Text::tr("Nobody is the only one on their team with %1 %2.")
            .arg(columnTitle(), wording::quoted(values).join(Text::tr(" or ")));
    }
    QString obstacle(const Roster& roster, const PlannedTeams& /*teams*/) const override {
        for (const CategoryGroup& group : groupsIn(roster)) {
            if (group.players.size() == 1)
                return Text::tr("Only %1 has “%2”.").arg(wording::names(roster, group.players), group.value);
        }
        return {};
    }

    Demands demands(const Roster& roster, int /*teamCount*/) const override {
        Demands demands;
        for (const CategoryGroup& group : groupsIn(roster))
            demands.headCounts.append({.players = group.players, .neverOne = true});
        return demands;
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        Breach breach;
        for (const CategoryGroup& group : groupsIn(teams.roster())) {
            const QHash<TeamId, int> counts = teams.headCounts(group.players);
            for (const PlayerId player : group.players) {
                if (const auto team = teams.teamOf(player); team && counts.value(*team) == 1)
                    breach.players.append(player);
            }
        }
        return breach.players.isEmpty() ? std::nullopt : std::optional(breach);
    }

private:
    QList<CategoryGroup> groupsIn(const Roster& roster) const {
        if (job().values.isEmpty())
            return groupsToGather(roster, job());
        QList<CategoryGroup> groups;
        for (const JobValue& named : job().values)
            groups.append(categoryGroup(roster, job().column, named.value));
        return groups;
    }
};

} // namespace

std::unique_ptr<HardRule> neverAlone(const ColumnJob& job, const Project& project) {
    return std::make_unique<NeverAloneRule>(job, project);
}

} // namespace evensides::kinds
