#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

#include <QLocale>

namespace evensides::kinds {
namespace {

class StrengthRangeKind final : public RequirementOf<StrengthRange> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "strength-range"; }
    FlagUsage flag() const override {
        return {"--strength-range", "[TEAM:]30..40", "Bounds on each team's total, or on one's"};
    }
    QString title() const override { return Text::tr("Limit team strength"); }
    Fields fields() override {
        auto& [team, minimum, maximum] = editableRule();
        return {{"team", &team}, {"minimum", Limits<double>{&minimum, &maximum}}};
    }

    QString sentence(const Project& project) const override {
        const QString team = rule().team ? project.lineup.teamName(*rule().team) : Text::tr("Each team");
        const QString least = wording::number(rule().minimum.value_or(0));
        if (!rule().maximum)
            return Text::tr("%1 has a total strength of at least %2.").arg(team, least);
        const QString most = wording::number(*rule().maximum);
        if (!rule().minimum)
            return Text::tr("%1 has a total strength of at most %2.").arg(team, most);
        return Text::tr("%1 has a total strength of %2 to %3.").arg(team, least, most);
    }
    QString mistake(const Roster& roster) const override {
        return roster.skills.isEmpty() ? Text::tr("This rule needs ratings. Add a skill on the Players page.")
                                       : QString();
    }
    QString obstacle(const Roster& /*roster*/, const PlannedTeams& teams) const override {
        const double mean = teams.totalStrength / teams.count();
        if (rule().team || admits(mean))
            return {};
        return Text::tr("The range must include %1, the total of an average team.")
            .arg(QLocale().toString(mean, 'f', 2));
    }

    Demands demands(const Roster& /*roster*/, int /*teamCount*/) const override {
        return {.totals = {{rule().team, rule().minimum, rule().maximum}}};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        if (rule().team && teams.count() > 0 && (rule().team->value < 0 || rule().team->value >= teams.count()))
            return Breach{};
        Breach breach;
        for (TeamId team; team.value < teams.count(); ++team.value) {
            if (rule().team.value_or(team) == team && !admits(teams.totalOf(team)))
                breach.teams.append(team);
        }
        return breach.teams.isEmpty() ? std::nullopt : std::optional(breach);
    }

private:
    bool admits(double total) const {
        // Totals are sums of doubles, so one that lies on a bound may miss it by rounding.
        constexpr double tolerance = 1e-7;
        return total >= rule().minimum.value_or(total) - tolerance &&
               total <= rule().maximum.value_or(total) + tolerance;
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(StrengthRange& rule) {
    return std::make_unique<StrengthRangeKind>(rule);
}

} // namespace evensides::kinds
