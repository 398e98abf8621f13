#include "core/compare/sweep.h"
#include "core/jobs/job_kinds.h"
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

QString sizesByDivision(const Settings& settings) {
    const ColumnJob* divide = findJob(settings, Job::Divide);
    QStringList parts;
    for (const JobValue& own : divide ? divide->values : QList<JobValue>())
        parts.append(Text::tr("%1: %2").arg(own.value, sizingText(TeamCount{own.count})));
    const QString rest = sizingText(settings.sizing);
    if (!divide || std::holds_alternative<ExactSizes>(settings.sizing))
        parts.append(rest);
    else
        parts.append((parts.isEmpty() ? Text::tr("Each division: %1") : Text::tr("Each other division: %1")).arg(rest));
    return parts.join(u"; ");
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

using SettingLines = QList<std::pair<QString, QString>>;

bool isVaried(QLatin1String key, const Sweep& sweep) {
    return sweep.varied == Varied::Options ? key == u"chemistry" || key == u"method"
                                           : key == variedKeyword(sweep.varied);
}

bool belongsInAppendix(QLatin1String key) {
    return key == u"embedding" || key == u"featureColumns" || key == u"reduction";
}

SettingLines tabledSettings(const Project& project, const std::optional<Sweep>& sweep, bool inAppendix) {
    Settings settings = project.settings;
    if (!sweep || sweep->varied != Varied::Method)
        settings.reduction = settings.effectiveReduction();
    SettingLines lines;
    for (const Setting& setting : settingTable(settings)) {
        const QLatin1String key(setting.field.key);
        if (belongsInAppendix(key) == inAppendix && (!setting.applies || setting.applies(project)) &&
            !(sweep && isVaried(key, *sweep)))
            lines.append({setting.title, shownValue(setting, project.roster)});
    }
    return lines;
}

void addSettingLines(PageFlow& flow, const QString& heading, const QString& note, SettingLines lines) {
    lines.removeIf([](const auto& line) { return line.second.isEmpty(); });
    const TextStyle hint = flow.look().hint();
    flow.addHeading(heading, hint.wrappedHeight(note, flow.width()) +
                                 static_cast<double>(lines.size() + 1) * (hint.lineHeight() + 3));
    flow.addParagraph(note, hint);
    flow.addSpace(6);
    for (const auto& [label, value] : std::as_const(lines))
        flow.addItem(label, hint, 0.33 * flow.width(), value);
}

} // namespace

void addSettings(PageFlow& flow, const QString& heading, const QString& note, const Project& project,
                 const std::optional<Sweep>& sweep) {
    SettingLines lines{{Text::tr("Team sizes"), sizesByDivision(project.settings)},
                       {Text::tr("Skill weights"), weightsText(project, sweep)},
                       {Text::tr("Locked players"), lockedNames(project)}};
    lines += tabledSettings(project, sweep, false);
    lines.append({Text::tr("Evensides version"), QCoreApplication::applicationVersion()});
    addSettingLines(flow, heading, note, lines);
}

void startAppendix(PageFlow& flow, const Project& project, const std::optional<Sweep>& sweep) {
    flow.startPage();
    addSettingLines(flow, Text::tr("Appendix"), {}, tabledSettings(project, sweep, true));
}

} // namespace evensides
