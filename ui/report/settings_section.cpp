#include "core/roster/keywords.h"
#include "core/support/overloaded.h"
#include "core/support/text.h"
#include "ui/report/sections.h"

#include <QLocale>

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
    QStringList weights;
    for (const Skill& skill : project.roster.skills) {
        if (!sweep || sweep->varied != Varied::SkillWeight || sweep->skill != skill.id)
            weights.append(Text::tr("%1: %2").arg(skill.name, exactNumber(project.settings.weightOf(skill.id))));
    }
    return weights.join(u"; ");
}

QString columnTitles(const Roster& roster, const QList<ColumnId>& columns) {
    QStringList titles;
    for (const ColumnId column : columns)
        titles.append(roster.column(column).title);
    return titles.join(u", ");
}

QString lockedNames(const Project& project) {
    QStringList names;
    for (const Player& player : project.roster.players) {
        if (player.active && project.lineup.locked.contains(player.id))
            names.append(player.name);
    }
    return names.join(u", ");
}

} // namespace

void addSettings(PageFlow& flow, const Project& project, const std::optional<Sweep>& sweep) {
    const Settings& settings = project.settings;
    const auto unlessVaried = [&sweep](Varied varied, const QString& text) {
        return sweep && sweep->varied == varied ? QString() : text;
    };
    const auto yesOrNo = [](bool on) { return on ? Text::tr("Yes") : Text::tr("No"); };
    const bool reductionVaries = sweep && sweep->varied == Varied::Method && !settings.reduction;
    // The keywords are those of the command line.
    const QList<std::pair<QString, QString>> items{
        {Text::tr("Team sizes"), sizingText(settings.sizing)},
        {Text::tr("Levelled"), settings.basis == Basis::Average ? Text::tr("Team averages") : Text::tr("Team totals")},
        {Text::tr("Skill weights"), weightsText(project, sweep)},
        {Text::tr("Balance (alpha)"), unlessVaried(Varied::Alpha, exactNumber(settings.alpha))},
        {Text::tr("Friends"), unlessVaried(Varied::Chemistry, exactNumber(settings.chemistry))},
        {Text::tr("Mutual requests only"), yesOrNo(settings.mutualOnly)},
        {Text::tr("Spread strongest and weakest"), yesOrNo(settings.tiers)},
        {Text::tr("Mixed evenly"), columnTitles(project.roster, settings.diversityColumns)},
        {Text::tr("Locked players"), lockedNames(project)},
        {Text::tr("Method"), unlessVaried(Varied::Method, toKeyword(settings.method))},
        {Text::tr("Network"), toKeyword(settings.embedding)},
        {Text::tr("Categories in the network"), columnTitles(project.roster, settings.featureColumns)},
        {Text::tr("Reduction to one strength"), reductionVaries ? QString() : toKeyword(settings.effectiveReduction())},
        {Text::tr("Time limit"),
         settings.timeLimit ? Text::tr("%1 s").arg(exactNumber(*settings.timeLimit)) : QString()},
        {Text::tr("Seed"), QString::number(settings.seed)},
        {Text::tr("Evensides version"), QCoreApplication::applicationVersion()}};
    flow.addSpace(6);
    for (const auto& [label, value] : items) {
        if (!value.isEmpty())
            flow.addItem(label, flow.look().hint(), 0.33 * flow.width(), value);
    }
}

} // namespace evensides
