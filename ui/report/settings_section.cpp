#include "core/compare/sweep.h"
#include "core/rules/setting_table.h"
#include "core/support/overloaded.h"
#include "core/support/text.h"
#include "ui/report/sections.h"

#include <QLocale>

#include <algorithm>

namespace evensides {
namespace {

/// In full, since a rounded setting would not give the same teams.
QString exactNumber(double value) {
    return QLocale().toString(value, 'f', QLocale::FloatingPointShortest);
}

QString sizingText(const TeamSizing& sizing) {
    return std::visit(
        Overloaded{[](TeamCount teams) { return Text::tr("%n team(s)", nullptr, teams.count); },
                   [](LargestSize largest) { return Text::tr("At most %n player(s)", nullptr, largest.size); },
                   [](const ExactSizes& exact) {
                       QStringList sizes;
                       for (const int size : exact.sizes)
                           sizes.append(formatNumber(size));
                       return sizes.join(u", ");
                   }},
        sizing);
}

QString weightsText(const Project& project, const std::optional<Sweep>& sweep) {
    const QList<Skill>& skills = project.roster.skills;
    const auto weighsOne = [&project](const Skill& skill) { return project.settings.weightOf(skill.id) == 1; };
    if (!(sweep && sweep->varied == Varied::SkillWeight) && std::ranges::all_of(skills, weighsOne))
        return skills.size() > 1 ? Text::tr("All equal") : QString();
    QStringList weights;
    for (const Skill& skill : skills) {
        if (!sweep || sweep->varied != Varied::SkillWeight || sweep->skill != skill.id)
            weights.append(Text::tr("%1: %2").arg(skill.name, exactNumber(project.settings.weightOf(skill.id))));
    }
    return weights.join(u"; ");
}

QString lockedNames(const Project& project) {
    QStringList names;
    for (const Player& player : project.roster.players) {
        if (player.active && project.lineup.locked.contains(player.id))
            names.append(player.name);
    }
    return names.join(u", ");
}

bool isVaried(const Setting& setting, const Sweep& sweep) {
    const QLatin1String key(setting.field.key);
    return (sweep.varied == Varied::Alpha && key == u"alpha") ||
           (sweep.varied == Varied::Chemistry && key == u"chemistry") ||
           (sweep.varied == Varied::Method && key == u"method");
}

} // namespace

void addSettings(PageFlow& flow, const QString& heading, const QString& note, const Project& project,
                 const std::optional<Sweep>& sweep) {
    Settings settings = project.settings;
    if (!sweep || sweep->varied != Varied::Method)
        settings.reduction = settings.effectiveReduction();
    QList<std::pair<QString, QString>> items{{Text::tr("Team sizes"), sizingText(settings.sizing)},
                                             {Text::tr("Skill weights"), weightsText(project, sweep)},
                                             {Text::tr("Locked players"), lockedNames(project)}};
    for (const Setting& setting : settingTable(settings)) {
        if (!(setting.needsRatings && project.roster.skills.isEmpty()) && !(sweep && isVaried(setting, *sweep)))
            items.append({setting.title, shownValue(setting, project.roster)});
    }
    items.append({Text::tr("Evensides version"), QCoreApplication::applicationVersion()});
    items.removeIf([](const auto& item) { return item.second.isEmpty(); });
    const TextStyle hint = flow.look().hint();
    flow.addHeading(heading, hint.wrappedHeight(note, flow.width()) +
                                 static_cast<double>(items.size() + 1) * (hint.lineHeight() + 3));
    flow.addParagraph(note, hint);
    flow.addSpace(6);
    for (const auto& [label, value] : std::as_const(items))
        flow.addItem(label, hint, 0.33 * flow.width(), value);
}

} // namespace evensides
