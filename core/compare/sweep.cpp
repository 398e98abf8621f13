#include "core/compare/sweep.h"

#include "core/compare/measures.h"
#include "core/jobs/team_plan.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QLocale>

#include <algorithm>
#include <cmath>
#include <utility>

namespace evensides {
namespace {

/// More cannot be told apart side by side.
constexpr int mostRuns = 25;

void copyVaried(const Sweep& sweep, const Settings& from, Settings& to) {
    switch (sweep.varied) {
    case Varied::Alpha:
        to.alpha = from.alpha;
        break;
    case Varied::Chemistry:
        to.chemistry = from.chemistry;
        break;
    case Varied::SkillWeight:
        to.weights.insert(sweep.skill, from.weightOf(sweep.skill));
        break;
    case Varied::Method:
        to.method = from.method;
        break;
    case Varied::Graded:
        to.graded = from.graded;
        break;
    case Varied::Options:
        // Of the methods that search well, only the hybrid weighs friends.
        to.chemistry = from.chemistry;
        to.method = from.method;
        break;
    }
}

QList<ComparisonRun> plannedRuns(const Settings& base, const Sweep& sweep) {
    QList<ComparisonRun> runs;
    const auto add = [&](const QString& label, std::optional<double> value, const Settings& trial) {
        ComparisonRun run{.label = label, .value = value, .settings = base};
        copyVaried(sweep, trial, run.settings);
        if (std::ranges::count(runs, run.settings, &ComparisonRun::settings) == 0)
            runs.append(run);
        if (runs.size() > mostRuns)
            throw InputError(Text::tr("At most %n value(s) can be compared at once.", nullptr, mostRuns));
    };
    if (sweep.varied == Varied::Method) {
        for (const Method method : sweep.methods)
            add(methodTitle(method), {}, {.method = method});
        return runs;
    }
    for (const double value : sweep.values) {
        const QString label = QLocale().toString(value);
        if (sweep.varied != Varied::SkillWeight && !(value >= 0 && value <= 1))
            throw InputError(Text::tr("%1 cannot be tried: the values go from 0 to 1.").arg(label));
        if (!std::isfinite(value) || value < 0)
            throw InputError(Text::tr("%1 cannot be tried: a weight is 0 or more.").arg(label));
        add(label, value, {.weights = {{sweep.skill, value}}, .alpha = value, .chemistry = value, .graded = value});
    }
    return runs;
}

QHash<PlayerId, TeamId> lockedPlaces(const Lineup& lineup) {
    QHash<PlayerId, TeamId> places;
    for (const PlayerId player : lineup.locked) {
        if (const auto team = lineup.teamOf(player))
            places.insert(player, *team);
    }
    return places;
}

} // namespace

QString methodTitle(Method method) {
    switch (method) {
    case Method::Paper:
        return Text::tr("Paper");
    case Method::Snake:
        return Text::tr("Snake draft");
    case Method::Genetic:
        return Text::tr("Genetic");
    case Method::GeneticAdaptive:
        return Text::tr("Adaptive genetic");
    case Method::Hybrid:
        break;
    }
    return Text::tr("Hybrid");
}

QString sweepTitle(const Sweep& sweep, const Roster& roster) {
    switch (sweep.varied) {
    case Varied::Chemistry:
        return Text::tr("Friends");
    case Varied::SkillWeight:
        return Text::tr("Weight of %1").arg(roster.skill(sweep.skill).name);
    case Varied::Method:
        return Text::tr("Method");
    case Varied::Graded:
        return Text::tr("Graded");
    case Varied::Options:
        return Text::tr("Option");
    case Varied::Alpha:
        break;
    }
    return Text::tr("Alpha");
}

QString variedKeyword(Varied varied) {
    return variedKeywords().at(static_cast<int>(varied));
}

QStringList variedKeywords() {
    return {"alpha", "chemistry", "weight:SKILL", "method", "graded", "options"};
}

double variedValue(const Sweep& sweep, const Settings& settings) {
    if (sweep.varied == Varied::Alpha)
        return settings.alpha;
    if (sweep.varied == Varied::SkillWeight)
        return settings.weightOf(sweep.skill);
    return sweep.varied == Varied::Graded ? settings.graded : settings.chemistry;
}

bool hasOptions(const Roster& roster) {
    return !roster.skills.isEmpty() && std::ranges::count(roster.links, LinkKind::Request, &Link::kind) > 0;
}

Sweep defaultSweep(const Project& project, Varied varied, SkillId skill) {
    if (varied == Varied::Method) {
        return {.varied = varied,
                .methods = {Method::Hybrid, Method::Paper, Method::Snake, Method::Genetic, Method::GeneticAdaptive}};
    }
    // Most requests are won in the lowest third of the dial.
    if (varied == Varied::Options)
        return {.varied = varied, .values = {0, 0.03, 0.1, 0.17, 0.3, 0.5, 0.8, 1}};
    if (varied != Varied::SkillWeight)
        return {.varied = varied, .values = {0, 0.25, 0.5, 0.75, 1}};
    // Weights only matter against each other, so the steps are multiples of the present one, in two digits.
    double present = project.settings.weightOf(skill);
    for (const Skill& other : project.roster.skills)
        present = present > 0 ? present : project.settings.weightOf(other.id);
    const double unit = present > 0 ? QString::number(present, 'g', 2).toDouble() : 1;
    return {.varied = varied, .skill = skill, .values = {0, unit / 2, unit, 2 * unit, 4 * unit}};
}

Comparison planComparison(const Project& project, const Sweep& sweep) {
    if (sweep.varied == Varied::Options && !hasOptions(project.roster))
        throw InputError(Text::tr("Options trade evenness against friends, so they need ratings and requests."));
    Comparison comparison{.project = project,
                          .profile = buildProfile(project.roster, project.settings),
                          .sweep = sweep,
                          .settingName = sweepTitle(sweep, project.roster),
                          .runs = plannedRuns(project.settings, sweep)};
    if (comparison.runs.isEmpty())
        throw InputError(Text::tr("There are no values to compare."));
    Project trial = project;
    for (const ComparisonRun& run : std::as_const(comparison.runs)) {
        trial.settings = run.settings;
        checkSettings(trial);
    }
    measureRuns(comparison);
    return comparison;
}

bool isOutdated(const Comparison& comparison, const Project& project) {
    Project now = project;
    copyVaried(comparison.sweep, comparison.project.settings, now.settings);
    return inputFingerprint(now) != inputFingerprint(comparison.project) ||
           lockedPlaces(now.lineup) != lockedPlaces(comparison.project.lineup);
}

void adoptRun(Project& project, const Comparison& comparison, int run) {
    const ComparisonRun& chosen = comparison.runs[run];
    copyVaried(comparison.sweep, chosen.settings, project.settings);
    // A name or a colour may have been given since the run, unless the run planned that name or has other teams.
    const QList<Team> own = std::exchange(project.lineup.teams, chosen.result.lineup.teams);
    const QList<PlannedTeam> plan = planTeamsIfPossible(project);
    for (qsizetype index = 0; index < std::min(own.size(), project.lineup.teams.size()); ++index) {
        Team& team = project.lineup.teams[index];
        if (own[index].division == team.division) {
            team.colour = own[index].colour;
            team.name = plan.value(index).name.isEmpty() ? own[index].name : team.name;
        }
    }
    project.lineup.places = chosen.result.lineup.places;
    project.lineup.benched = chosen.result.lineup.benched;
    project.lineup.locked.removeIf([&](PlayerId player) { return !project.lineup.places.contains(player); });
    project.verdict = chosen.result.verdict;
}

} // namespace evensides
