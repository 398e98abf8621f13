#include "ui/document/run_report.h"

#include "core/support/text.h"

#include <algorithm>

namespace evensides {
namespace {

QString describeMove(const PlayerMove& move, const Project& before, const Lineup& after) {
    const QString& name = before.roster.player(move.player).name;
    if (!move.from)
        return Text::tr("%1 joins %2.").arg(name, after.teamName(move.to));
    return Text::tr("%1 moves from %2 to %3.").arg(name, before.lineup.teamName(*move.from), after.teamName(move.to));
}

QString describeSuccess(const FormResult& result, Goal goal) {
    if (result.stopped)
        return Text::tr("Stopped. These are the best teams so far.");
    if (goal == Goal::Keep) {
        const auto moved =
            std::ranges::count_if(result.moves, [](const PlayerMove& move) { return move.from.has_value(); });
        return moved == 0 ? Text::tr("Nobody needs to move.")
                          : Text::tr("%n player(s) must change team, so that the sizes and rules hold.", nullptr,
                                     static_cast<int>(moved));
    }
    if (result.verdict.status == Status::Optimal && goal == Goal::Fresh)
        return Text::tr("Teams formed. With these settings, no better teams exist.");
    return Text::tr("Teams formed.");
}

} // namespace

RunReport reportRun(const FormResult& result, Goal goal, const Project& before) {
    using Outcome = RunReport::Outcome;
    RunReport report{.goal = goal, .warnings = result.warnings};
    const auto conclude = [&](Outcome outcome, const QString& text) {
        report.outcome = outcome;
        report.text = text;
        return report;
    };
    if (result.verdict.status == Status::Infeasible && !result.hasTeams()) {
        return conclude(Outcome::Conflict,
                        Text::tr("These rules cannot all be met. Change one or switch it off, then try again."));
    }
    if (result.stopped && (result.noAlternative || !result.hasTeams()))
        return conclude(Outcome::NotFound, Text::tr("Stopped before any new teams were found."));
    if (result.noAlternative) {
        return conclude(Outcome::NoAlternative,
                        Text::tr("No other option was found that is about as fair. The teams are unchanged."));
    }
    if (!result.hasTeams()) {
        return conclude(Outcome::NotFound, Text::tr("No teams that meet every rule were found in time. There may be "
                                                    "some: raise the time limit under Advanced, or ease a rule."));
    }
    const bool sameTimes = std::ranges::equal(result.lineup.teams, before.lineup.teams, {}, &Team::time, &Team::time);
    if (result.lineup.places == before.lineup.places && sameTimes && !result.stopped) {
        return conclude(Outcome::Unchanged, goal == Goal::Keep ? Text::tr("Nobody needs to move.")
                                                               : Text::tr("These settings give the same teams."));
    }
    for (const PlayerMove& move : result.moves)
        report.details.append(describeMove(move, before, result.lineup));
    return conclude(Outcome::Formed, describeSuccess(result, goal));
}

} // namespace evensides
