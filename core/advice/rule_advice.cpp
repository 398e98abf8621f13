#include "core/advice/rule_advice.h"

#include "core/advice/presentation.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>

namespace evensides {
namespace {

QList<SizeRange> plannedSizes(const Project& project) {
    try {
        return teamSizes(project.settings.sizing, project.roster.activeCount());
    } catch (const InputError&) {
        return {};
    }
}

template <class Number>
QString boundsMistake(std::optional<Number> minimum, std::optional<Number> maximum) {
    if (!minimum && !maximum)
        return Text::tr("Give a lower limit, an upper limit or both.");
    if (minimum && maximum && *minimum > *maximum)
        return Text::tr("The lower limit is above the upper limit.");
    return {};
}

struct MistakeFinder {
    static QString ofGroup(const QList<PlayerId>& players) {
        return players.size() < 2 ? Text::tr("Choose at least two players.") : QString();
    }
    static QString ofPlayer(PlayerId player) { return player == PlayerId{} ? Text::tr("Choose a player.") : QString(); }
    static QString ofColumn(ColumnId column) {
        return column == ColumnId{} ? Text::tr("This rule needs a column such as position or gender. Add one on the "
                                               "Players page.")
                                    : QString();
    }

    QString operator()(const Together& rule) const { return ofGroup(rule.players); }
    QString operator()(const Apart& rule) const { return ofGroup(rule.players); }
    QString operator()(const Pin& rule) const { return ofPlayer(rule.player); }
    QString operator()(const Allow& rule) const {
        return rule.teams.isEmpty() ? Text::tr("Choose at least one team.") : ofPlayer(rule.player);
    }
    QString operator()(const Quota& rule) const {
        if (rule.column == ColumnId{})
            return ofColumn(rule.column);
        return rule.value.isEmpty() ? Text::tr("Nobody who plays today has a value in this column.")
                                    : boundsMistake(rule.minimum, rule.maximum);
    }
    QString operator()(const Spread& rule) const { return ofColumn(rule.column); }
    QString operator()(const StrengthRange& rule) const { return boundsMistake(rule.minimum, rule.maximum); }
};

struct ObstacleFinder {
    const Roster& roster;
    QList<SizeRange> sizes;
    double totalStrength;

    int teams() const { return static_cast<int>(sizes.size()); }
    qsizetype playing(const QList<PlayerId>& players) const {
        return std::ranges::count_if(players, [this](PlayerId id) { return roster.player(id).active; });
    }
    QString onlySoManyTeams(bool exceeded) const {
        return exceeded ? Text::tr("The setup has only %n team(s).", nullptr, teams()) : QString();
    }

    QString operator()(const Together& rule) const {
        const int largest = std::ranges::max(sizes, {}, &SizeRange::maximum).maximum;
        return playing(rule.players) > largest ? Text::tr("No team has more than %n player(s).", nullptr, largest)
                                               : QString();
    }
    QString operator()(const Apart& rule) const { return onlySoManyTeams(playing(rule.players) > teams()); }
    QString operator()(const Pin& rule) const { return onlySoManyTeams(rule.team.value >= teams()); }
    QString operator()(const Allow& rule) const {
        return onlySoManyTeams(std::ranges::any_of(rule.teams, [this](TeamId team) { return team.value >= teams(); }));
    }
    QString operator()(const Quota& rule) const {
        const qsizetype count = categoryGroups(roster, rule.column).value(categoryKey(rule.value)).players.size();
        const bool tooFew = count < qsizetype{rule.minimum.value_or(0)} * teams();
        if (!tooFew && !(rule.maximum && count > qsizetype{*rule.maximum} * teams()))
            return {};
        return (tooFew ? Text::tr("With %1 such players, there are too few for %n team(s).", nullptr, teams())
                       : Text::tr("With %1 such players, there are too many for %n team(s).", nullptr, teams()))
            .arg(QLocale().toString(count));
    }
    QString operator()(const Spread& /*rule*/) const { return {}; }
    QString operator()(const StrengthRange& rule) const {
        if (rule.team)
            return onlySoManyTeams(rule.team->value >= teams());
        constexpr double rounding = 1e-9;
        const double mean = totalStrength / teams();
        if (mean >= rule.minimum.value_or(mean) - rounding && mean <= rule.maximum.value_or(mean) + rounding)
            return {};
        return Text::tr("The range must include %1, the total of an average team.")
            .arg(QLocale().toString(mean, 'f', 2));
    }
};

/// The order in which players and teams were chosen means nothing, nor does the case of a value.
RuleTerms canonical(RuleTerms terms) {
    std::visit(
        [](auto& rule) {
            if constexpr (requires { rule.players; })
                std::sort(rule.players.begin(), rule.players.end());
            if constexpr (requires { rule.teams; })
                std::sort(rule.teams.begin(), rule.teams.end());
            if constexpr (requires { rule.value; })
                rule.value = categoryKey(rule.value);
        },
        terms);
    return terms;
}

} // namespace

int plannedTeamCount(const Project& project) {
    return static_cast<int>(plannedSizes(project).size());
}

std::optional<ColumnId> columnNamedIn(const RuleTerms& terms) {
    return std::visit(
        [](const auto& rule) -> std::optional<ColumnId> {
            if constexpr (requires { rule.column; })
                return rule.column;
            else
                return {};
        },
        terms);
}

QString ruleMistake(const RuleTerms& terms, const Project& project, std::optional<RuleId> edited) {
    if (std::holds_alternative<StrengthRange>(terms) && project.roster.skills.isEmpty())
        return Text::tr("This rule needs ratings. Add a skill on the Players page.");
    const RuleTerms wanted = canonical(terms);
    const bool repeated = std::ranges::any_of(
        project.rules, [&](const Rule& rule) { return rule.id != edited && canonical(rule.terms) == wanted; });
    return repeated ? Text::tr("This rule is in the list already.") : std::visit(MistakeFinder{}, terms);
}

QString ruleObstacle(const RuleTerms& terms, const Project& project, double totalStrength) {
    const ObstacleFinder finder{project.roster, plannedSizes(project), totalStrength};
    return finder.sizes.isEmpty() ? QString() : std::visit(finder, terms);
}

QList<ColumnId> columnsWorthSpreading(const Project& project) {
    QList<ColumnId> columns = groupingColumns(project.roster);
    for (const Rule& rule : project.rules) {
        if (const auto column = columnNamedIn(rule.terms))
            columns.removeOne(*column);
    }
    return columns;
}

} // namespace evensides
