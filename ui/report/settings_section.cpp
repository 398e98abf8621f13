#include "core/compare/sweep.h"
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

QString embeddingTitle(EmbeddingKind embedding) {
    switch (embedding) {
    case EmbeddingKind::Gcn:
        return Text::tr("Convolution (GCN)");
    case EmbeddingKind::Gat:
        return Text::tr("Attention (GAT)");
    case EmbeddingKind::None:
        break;
    }
    return Text::tr("None");
}

QString reductionTitle(Reduction reduction) {
    switch (reduction) {
    case Reduction::L2:
        return Text::tr("L2 norm");
    case Reduction::WeightedL2:
        return Text::tr("Weighted L2 norm");
    case Reduction::Pca:
        return Text::tr("PCA");
    case Reduction::Autoencoder:
        return Text::tr("Autoencoder");
    case Reduction::Mean:
        break;
    }
    return Text::tr("Weighted mean");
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

void addSettings(PageFlow& flow, const QString& heading, const QString& note, const Project& project,
                 const std::optional<Sweep>& sweep) {
    const Settings& settings = project.settings;
    const auto unlessVaried = [&sweep](Varied varied, const QString& text) {
        return sweep && sweep->varied == varied ? QString() : text;
    };
    const auto yesOrNo = [](bool on) { return on ? Text::tr("Yes") : Text::tr("No"); };
    const bool reductionVaries = sweep && sweep->varied == Varied::Method && !settings.reduction;
    const auto ifRated = [&project](const QString& text) { return project.roster.skills.isEmpty() ? QString() : text; };
    QList<std::pair<QString, QString>> items{
        {Text::tr("Team sizes"), sizingText(settings.sizing)},
        {Text::tr("Levelled"),
         ifRated(settings.basis == Basis::Average ? Text::tr("Team averages") : Text::tr("Team totals"))},
        {Text::tr("Skill weights"), weightsText(project, sweep)},
        {Text::tr("Balance (alpha)"), ifRated(unlessVaried(Varied::Alpha, exactNumber(settings.alpha)))},
        {Text::tr("Friends"), unlessVaried(Varied::Chemistry, exactNumber(settings.chemistry))},
        {Text::tr("Mutual requests only"), yesOrNo(settings.mutualOnly)},
        {Text::tr("Spread strongest and weakest"), ifRated(yesOrNo(settings.tiers))},
        {Text::tr("Mixed evenly"), columnTitles(project.roster, settings.diversityColumns)},
        {Text::tr("Locked players"), lockedNames(project)},
        {Text::tr("Method"), unlessVaried(Varied::Method, methodTitle(settings.method))},
        {Text::tr("Network"), embeddingTitle(settings.embedding)},
        {Text::tr("Categories in the network"), columnTitles(project.roster, settings.featureColumns)},
        {Text::tr("Reduction to one strength"),
         reductionVaries ? QString() : ifRated(reductionTitle(settings.effectiveReduction()))},
        {Text::tr("Time limit"),
         settings.timeLimit ? Text::tr("%1 s").arg(exactNumber(*settings.timeLimit)) : QString()},
        {Text::tr("Seed"), QString::number(settings.seed)},
        {Text::tr("Evensides version"), QCoreApplication::applicationVersion()}};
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
