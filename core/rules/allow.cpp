#include "core/rules/kinds.h"
#include "core/support/text.h"

namespace evensides::kinds {
namespace {

class AllowKind final : public RequirementOf<Allow> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "allow"; }
    FlagUsage flag() const override { return {"--allow", "PLAYER=1,3", "The player is on one of these teams"}; }
    QString title() const override { return Text::tr("Limit a player to some teams"); }
    Fields fields() override {
        auto& [player, teams] = editableRule();
        return {{"player", &player}, {"teams", &teams}};
    }

    QString sentence(const Project& project) const override {
        QStringList teams;
        for (const TeamId team : rule().teams)
            teams.append(project.lineup.teamName(team));
        return Text::tr("%1 must be on one of these teams: %2.")
            .arg(project.roster.player(rule().player).name, teams.join(u", "));
    }

    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override {
        return {.places = {{rule().player, rule().teams}}};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        const std::optional<TeamId> team = teams.teamOf(rule().player);
        if (!team || rule().teams.contains(*team))
            return {};
        return Breach{.players = {rule().player}};
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Allow& rule) {
    return std::make_unique<AllowKind>(rule);
}

} // namespace evensides::kinds
