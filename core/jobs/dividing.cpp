#include "core/jobs/divisions.h"
#include "core/jobs/job_rules.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class DividingRule final : public JobRule {
public:
    using JobRule::JobRule;

    QString sentence(const Project& /*project*/) const override {
        return Text::tr("Each %1 has its own teams.").arg(columnTitle());
    }

    /// The solver gets one division at a time.
    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override { return {}; }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        const QList<Division> divisions = divisionsOf(owner());
        const QList<int> owners = divisionsOfTeams(owner().lineup, divisions);
        Breach breach;
        for (const Player& player : teams.roster().players) {
            const auto team = teams.teamOf(player.id);
            if (team && (team->value >= owners.size() ||
                         !std::ranges::binary_search(divisions[owners[team->value]].players, player.id)))
                breach.players.append(player.id);
        }
        return breach.players.isEmpty() ? std::nullopt : std::optional(breach);
    }
};

} // namespace

std::unique_ptr<HardRule> dividing(const ColumnJob& job, const Project& project) {
    return std::make_unique<DividingRule>(job, project);
}

} // namespace evensides::kinds
