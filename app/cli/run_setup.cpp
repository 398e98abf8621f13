#include "app/cli/run_setup.h"

#include "app/cli/flag.h"
#include "app/cli/input.h"
#include "app/cli/setting_flags.h"
#include "core/io/import/import_file.h"
#include "core/roster/rule_text.h"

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

void readEarlierTeams(const Arguments& arguments, RunSetup& setup) {
    const std::array given{arguments.keep.has_value(), arguments.mix.has_value(), !arguments.another.isEmpty()};
    if (std::ranges::count(given, true) > 1)
        throw InputError(Text::tr("Give only one of --keep, --mix and --another."));
    if (std::ranges::count(given, true) == 0)
        return;
    FormRequest& request = setup.request;
    request.goal = arguments.keep ? Goal::Keep : arguments.mix ? Goal::Mix : Goal::Alternative;
    const QStringList paths = arguments.keep  ? QStringList{*arguments.keep}
                              : arguments.mix ? QStringList{*arguments.mix}
                                              : arguments.another;
    const Roster& roster = request.project.roster;
    for (const QString& path : paths)
        request.seen.append(importTeams(roster, path, setup.warnings));
    request.project.lineup = withLocksOf(request.project.lineup, request.seen.takeFirst());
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
    readEarlierTeams(arguments, setup);

    if (sizing) {
        project.settings.sizing = *sizing;
    } else if (!input.saved && !project.lineup.isEmpty()) {
        project.settings.sizing = TeamCount{static_cast<int>(project.lineup.teams.size())};
    } else if (!input.saved) {
        setup.warnings.append(Text::tr("No number of teams was given, so this is a guess: %1 Choose with --teams, "
                                       "--team-size or --sizes.")
                                  .arg(describeSizes(project)));
    }
    applySettingFlags(arguments.settings, project);
    applyRuleFlags(arguments.rules, project, setup.warnings);
    if (arguments.mostMoves && !arguments.keep)
        throw InputError(Text::tr("--most-moves needs --keep, which names the earlier teams."));
    if (arguments.mostMoves)
        setup.request.mostMoves = Flag("--most-moves", *arguments.mostMoves).count(0);
    if (arguments.threads)
        setup.request.threads = Flag("--threads", *arguments.threads).count(0);
    checkSettings(project);
    return setup;
}

} // namespace evensides::cli
