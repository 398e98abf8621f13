#include "app/cli/setting_flags.h"

#include "app/cli/field_flags.h"
#include "app/cli/lookup.h"
#include "core/roster/edits.h"
#include "core/rules/kinds.h"
#include "core/rules/setting_table.h"

#include <algorithm>

namespace evensides::cli {

std::optional<TeamSizing> sizingOf(const SettingFlags& flags) {
    if (std::ranges::count(std::array{flags.teams.has_value(), flags.teamSize.has_value(), flags.sizes.has_value()},
                           true) > 1)
        throw InputError(Text::tr("Give only one of --teams, --team-size and --sizes."));
    if (flags.teams)
        return TeamCount{Flag("--teams", *flags.teams).count(1)};
    if (flags.teamSize)
        return LargestSize{Flag("--team-size", *flags.teamSize).count(1)};
    if (!flags.sizes)
        return {};
    ExactSizes exact;
    for (const Flag& size : Flag("--sizes", *flags.sizes).split(u','))
        exact.sizes.append(size.count(1));
    return exact;
}

void applySettingFlags(const SettingFlags& flags, Project& project) {
    for (const QString& value : flags.weights) {
        const auto [skill, weight] = Flag("--weight", value).cut(u'=', "SKILL=2");
        project.settings.weights.insert(findSkill(project.roster, skill), weight.number(0));
    }
    QStringList noWarnings;
    for (const Setting& setting : settingTable(project.settings)) {
        const QStringList values = flags.tabled.value(QLatin1String(setting.flag.name));
        if (values.isEmpty())
            continue;
        if (const auto* columns = std::get_if<QList<ColumnId>*>(&setting.field.value))
            **columns = columnsNamed(project.roster, setting.flag.name, values);
        else
            readFields({setting.field}, setting.flag, values.back(), project, noWarnings);
    }
}

void applyRuleFlags(const FlagValues& flags, Project& project, QStringList& warnings) {
    // A command that is run again on the project that it saved must not double its rules.
    for (RuleTerms terms : blankRules()) {
        const FlagUsage usage = requirementOf(terms)->flag();
        const QStringList values = flags.value(QLatin1String(usage.name));
        const Fields fields = fieldsOf(terms);
        // A rule that is only a column may be given for several at once.
        if (const auto* column = std::get_if<ColumnId*>(&fields.front().value); column && fields.size() == 1) {
            for (const ColumnId named : columnsNamed(project.roster, usage.name, values)) {
                **column = named;
                ensureRule(project, terms);
            }
            continue;
        }
        for (const QString& value : values) {
            readFields(fields, usage, value, project, warnings);
            ensureRule(project, terms);
        }
    }
    warnings.removeDuplicates();
}

} // namespace evensides::cli
