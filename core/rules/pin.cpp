#include "core/rules/kinds.h"
#include "core/support/text.h"

namespace evensides::kinds {
namespace {

class PinKind final : public RequirementOf<Pin> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "pin"; }
    FlagUsage flag() const override { return {"--pin", "PLAYER=2", "The player is on this team"}; }
    QString title() const override { return Text::tr("Put a player on a team"); }
    Fields fields() override {
        auto& [player, team] = editableRule();
        return {{"player", &player}, {"team", &team}};
    }

    QString sentence(const Project& project) const override {
        return Text::tr("%1 must be on %2.")
            .arg(project.roster.player(rule().player).name, project.lineup.teamName(rule().team));
    }

    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override {
        return {.places = {{rule().player, {rule().team}}}};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        if (teams.teamOf(rule().player).value_or(rule().team) == rule().team)
            return {};
        return Breach{.players = {rule().player}};
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Pin& rule) {
    return std::make_unique<PinKind>(rule);
}

} // namespace evensides::kinds
