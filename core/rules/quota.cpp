#include "core/rules/kinds.h"
#include "core/rules/wording.h"
#include "core/support/text.h"

namespace evensides::kinds {
namespace {

class QuotaKind final : public RequirementOf<Quota> {
public:
    using RequirementOf::RequirementOf;

    const char* keyword() const override { return "quota"; }
    FlagUsage flag() const override {
        return {"--quota", "COLUMN=VALUE:1..2", "Each team has so many with this value"};
    }
    QString title() const override { return Text::tr("Set a number per team"); }
    Fields fields() override {
        auto& [column, value, minimum, maximum] = editableRule();
        return {{"column", &column}, {"value", &value}, {"minimum", Limits<int>{&minimum, &maximum}, 0, largestCount}};
    }

    QString sentence(const Project& project) const override {
        const QString column = project.roster.column(rule().column).title;
        const QString& value = rule().value;
        const int least = rule().minimum.value_or(0);
        if (!rule().maximum)
            return Text::tr("Each team has at least %n player(s) with %1 “%2”.", nullptr, least).arg(column, value);
        const int most = *rule().maximum;
        if (least == most)
            return Text::tr("Each team has exactly %n player(s) with %1 “%2”.", nullptr, most).arg(column, value);
        if (least == 0)
            return Text::tr("Each team has at most %n player(s) with %1 “%2”.", nullptr, most).arg(column, value);
        return Text::tr("Each team has %1 to %n player(s) with %2 “%3”.", nullptr, most)
            .arg(wording::number(least), column, value);
    }
    QString obstacle(const Roster& roster, const PlannedTeams& teams) const override {
        const qsizetype count = playersIn(roster).size();
        const bool tooFew = count < qsizetype{rule().minimum.value_or(0)} * teams.count();
        if (!tooFew && !(rule().maximum && count > qsizetype{*rule().maximum} * teams.count()))
            return {};
        return (tooFew ? Text::tr("With %1 such players, there are too few for %n team(s).", nullptr, teams.count())
                       : Text::tr("With %1 such players, there are too many for %n team(s).", nullptr, teams.count()))
            .arg(wording::number(static_cast<double>(count)));
    }

    Demands demands(const Roster& roster, int /*teamCount*/) const override {
        return {.headCounts = {{playersIn(roster), rule().minimum, rule().maximum}}};
    }
    std::optional<Breach> check(const FormedTeams& teams) const override {
        const Breach breach{teams.teamsOutside(playersIn(teams.roster()), rule().minimum.value_or(0),
                                               rule().maximum.value_or(largestCount))};
        return breach.teams.isEmpty() ? std::nullopt : std::optional(breach);
    }

private:
    QList<PlayerId> playersIn(const Roster& roster) const {
        return categoryGroup(roster, rule().column, rule().value).players;
    }
};

} // namespace

std::unique_ptr<Requirement> viewOf(Quota& rule) {
    return std::make_unique<QuotaKind>(rule);
}

} // namespace evensides::kinds
