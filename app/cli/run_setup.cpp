#include "app/cli/run_setup.h"

#include "app/cli/flag.h"
#include "app/cli/input.h"
#include "app/cli/job_flags.h"
#include "app/cli/results_input.h"
#include "app/cli/setting_flags.h"
#include "core/io/import/import_file.h"
#include "core/jobs/divisions.h"
#include "core/jobs/job_edits.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/rule_text.h"
#include "core/season/import_rounds.h"
#include "core/season/round_edits.h"

#include <algorithm>
#include <array>

namespace evensides::cli {
namespace {

/// The project's locks outlast the teams that were read.
Lineup withLocksOf(const Lineup& own, Lineup earlier) {
    for (const PlayerId player : own.locked) {
        if (const auto team = own.teamOf(player)) {
            earlier.teams.resize(std::max<qsizetype>(earlier.teams.size(), team->value + 1));
            earlier.places.insert(player, *team);
            earlier.locked.insert(player);
        }
    }
    return earlier;
}

/// Of several teams to mix up from, all but the last are history too.
void readHistory(const Arguments& arguments, Roster& roster) {
    for (const QString& path :
         arguments.history + arguments.mix.mid(0, std::max<qsizetype>(0, arguments.mix.size() - 1))) {
        for (const Round& round : importRounds(roster, path))
            addKeptRound(roster.season, round);
    }
}

void readEarlierTeams(const Arguments& arguments, RunSetup& setup) {
    const std::array given{arguments.keep.has_value(), !arguments.mix.isEmpty(), !arguments.another.isEmpty()};
    if (std::ranges::count(given, true) > 1)
        throw InputError(Text::tr("Give only one of --keep, --mix and --another."));
    if (std::ranges::count(given, true) == 0)
        return;
    FormRequest& request = setup.request;
    request.goal = arguments.keep ? Goal::Keep : !arguments.mix.isEmpty() ? Goal::Mix : Goal::Alternative;
    const QStringList paths = arguments.keep             ? QStringList{*arguments.keep}
                              : !arguments.mix.isEmpty() ? arguments.mix.last(1)
                                                         : arguments.another;
    const Roster& roster = request.project.roster;
    for (const QString& path : paths)
        request.seen.append(importTeams(roster, path, setup.warnings));
    request.project.lineup = withLocksOf(request.project.lineup, request.seen.takeFirst());
}

/// Earlier teams that have one of the names take its place in the list.
Lineup inOrderOf(const QStringList& names, Lineup lineup) {
    for (int place = 0; place < std::min(names.size(), lineup.teams.size()); ++place) {
        const auto found =
            std::ranges::find(lineup.teams.begin() + place, lineup.teams.end(), names[place], &Team::name);
        if (found == lineup.teams.end() || names[place].isEmpty())
            continue;
        const int from = static_cast<int>(found - lineup.teams.begin());
        lineup.teams.swapItemsAt(place, from);
        for (TeamId& team : lineup.places)
            team.value = team.value == place ? from : team.value == from ? place : team.value;
    }
    return lineup;
}

bool hasOwnCount(const Project& project, const Division& division) {
    return std::ranges::any_of(findJob(project.settings, Job::Divide)->values,
                               [&](const JobValue& own) { return isSameDivision(own.value, division.name); });
}

void countAsEarlier(Project& project) {
    const QList<Division> divisions = divisionsOf(project);
    if (divisions.isEmpty())
        project.settings.sizing = TeamCount{static_cast<int>(project.lineup.teams.size())};
    const QList<int> owners = divisionsOfTeams(project.lineup, divisions);
    for (int at = 0; at < divisions.size(); ++at) {
        if (!hasOwnCount(project, divisions[at]))
            setTeamCount(project.settings, divisions[at].name, std::max(1, static_cast<int>(owners.count(at))));
    }
}

void guessSizes(Project& project, QStringList& warnings) {
    const QList<Division> divisions = divisionsOf(project);
    if (!divisions.isEmpty() &&
        std::ranges::all_of(divisions, [&](const Division& own) { return hasOwnCount(project, own); }))
        return;
    fitSizingToJobs(project);
    warnings.append(Text::tr("No number of teams was given, so this is a guess: %1 Choose with --teams, "
                             "--team-size or --sizes.")
                        .arg(describeSizes(project)));
}

} // namespace

RunSetup setUpRun(const Arguments& arguments) {
    const std::optional<TeamSizing> sizing = sizingOf(arguments.settings);
    const Input input = readInput(arguments);
    RunSetup setup{{.project = input.project}, input.warnings};
    Project& project = setup.request.project;
    // A table's team column says where players were, which matters only through --keep, --mix or --another.
    if (!input.saved)
        project.lineup = {};
    readHistory(arguments, project.roster);
    readEarlierTeams(arguments, setup);

    const QStringList namesBefore = project.settings.teamNames;
    applySettingFlags(arguments.settings, project);
    applyJobFlags(arguments.settings, project);
    const bool isNamed = project.settings.teamNames != namesBefore;
    if (isNamed)
        project.lineup = inOrderOf(project.settings.teamNames, project.lineup);
    if (sizing) {
        project.settings.sizing = *sizing;
    } else if (isNamed && !input.saved && !findJob(project.settings, Job::Divide)) {
        project.settings.sizing =
            TeamCount{static_cast<int>(std::max(project.settings.teamNames.size(), project.lineup.teams.size()))};
    } else if (!input.saved && !project.lineup.isEmpty()) {
        countAsEarlier(project);
    } else if (!input.saved) {
        guessSizes(project, setup.warnings);
    }
    if (const auto column = mixedDivisions(project))
        setup.warnings.append(describeMixedDivisions(project.roster, *column) + u' ' +
                              Text::tr("--divide forms each on its own."));
    setup.warnings += jobWarnings(project);
    applyRuleFlags(arguments.rules, project, setup.warnings);
    if (arguments.settings.tabled.contains(QStringLiteral("--bench")) &&
        !std::holds_alternative<ExactSizes>(project.settings.sizing))
        throw InputError(Text::tr("--bench needs --sizes, which says how many play."));
    if (arguments.mostMoves && !arguments.keep)
        throw InputError(Text::tr("--most-moves needs --keep, which names the earlier teams."));
    if (arguments.mostMoves)
        setup.request.mostMoves = Flag("--most-moves", *arguments.mostMoves).count(0);
    if (arguments.threads)
        setup.request.threads = Flag("--threads", *arguments.threads).count(0);
    checkSettings(project);
    setup.learning = takeInResults(project, arguments.results, setup.warnings);
    return setup;
}

} // namespace evensides::cli
