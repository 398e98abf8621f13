#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <algorithm>

namespace evensides::kinds {
namespace {

class TogetherKind final : public RequirementOf<Together> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "together"; }
    FlagUsage flag() const override { return {"--together", "\"A;B\"", "These players share a team"}; }
    QString title() const override { return Text::tr("Keep players together"); }
    Fields fields() override {
        auto& [players] = editableRule();
        return {{"players", &players}};
    }

    QString sentence(const Project& project) const override {
        return Text::tr("%1 must be on the same team.").arg(wording::names(project.roster, rule().players));
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        const int largest = std::ranges::max(teams.sizes, {}, &SizeRange::maximum).maximum;
        const auto plays = [&](PlayerId player) { return roster.player(player).active; };
        if (std::ranges::count_if(rule().players, plays) <= largest)
            return {};
        return Text::tr("No team has more than %n player(s).", nullptr, largest);
    }

    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override { return {.groups = {rule().players}}; }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        if (teams.headCounts(rule().players).size() <= 1)
            return {};
        return Breach{.players = rule().players};
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Together& rule) {
    return std::make_unique<TogetherKind>(rule);
}

} // namespace evensides::kinds
