#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class ApartKind final : public RequirementOf<Apart> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "apart"; }
    FlagUsage flag() const override { return {"--apart", "\"A;B\"", "No two of these players share a team"}; }
    QString title() const override { return Text::tr("Keep players apart"); }
    Fields fields() override {
        auto& [players] = editableRule();
        return {{"players", &players}};
    }

    QString sentence(const Project& project) const override {
        return Text::tr("%1 must be on different teams.").arg(wording::names(project.roster, rule().players));
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        const auto plays = [&](PlayerId player) { return roster.player(player).active; };
        if (std::ranges::count_if(rule().players, plays) <= teams.count())
            return {};
        return wording::onlySoManyTeams(teams.count());
    }

    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override {
        return {.headCounts = {{.players = rule().players, .maximum = 1}}};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        const QHash<TeamId, int> counts = teams.headCounts(rule().players);
        Breach breach;
        for (const PlayerId player : rule().players) {
            if (const auto team = teams.teamOf(player); team && counts[*team] > 1)
                breach.players.append(player);
        }
        return breach.players.isEmpty() ? std::nullopt : std::optional(breach);
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Apart& rule) {
    return std::make_unique<ApartKind>(rule);
}

} // namespace evensides::kinds
