#include "core/rules/kinds.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class SpreadKind final : public RequirementOf<Spread> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "spread"; }
    FlagUsage flag() const override { return {"--spread", "COLUMN", "Each value is spread evenly"}; }
    QString title() const override { return Text::tr("Spread a column evenly"); }
    Fields fields() override {
        auto& [column] = editableRule();
        return {{"column", &column}};
    }

    QString sentence(const Project& project) const override {
        return Text::tr("%1 is spread evenly over the teams.").arg(project.roster.column(rule().column).title);
    }

    Demands demands(const Roster& roster, int teamCount) const override {
        Demands demands;
        for (const CategoryGroup& group : categoryGroups(roster, rule().column)) {
            const SizeRange share = evenShare(group.players.size(), teamCount);
            demands.headCounts.append({group.players, share.minimum, share.maximum});
        }
        return demands;
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        Breach breach;
        for (const CategoryGroup& group : categoryGroups(teams.roster(), rule().column)) {
            // Those who have no team yet cannot make the teams uneven.
            const auto placed =
                std::ranges::count_if(group.players, [&](PlayerId player) { return teams.teamOf(player).has_value(); });
            if (placed == 0)
                continue;
            const SizeRange share = evenShare(placed, teams.count());
            breach.teams += teams.teamsOutside(group.players, share.minimum, share.maximum);
        }
        return breach.teams.isEmpty() ? std::nullopt : std::optional(breach);
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Spread& rule) {
    return std::make_unique<SpreadKind>(rule);
}

} // namespace evensides::kinds
