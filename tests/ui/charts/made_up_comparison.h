#pragma once

#include "core/compare/comparison.h"
#include "tests/support/made_up.h"

namespace evensides::test {

/// Four runs of alpha without the solver: the second repeats the first, the third is beaten, the last is unfinished.
inline Comparison madeUpComparison() {
    Comparison comparison{.project = madeUpLeague({.players = 24, .teams = 4}), .settingName = "Alpha"};
    const Project& project = comparison.project;
    comparison.profile = buildProfile(project.roster, project.settings);
    Lineup lopsided = dealtLineup(project.roster, 3);
    lopsided.teams.append(Team{});
    lopsided.places[project.roster.players[0].id] = TeamId{3};
    const Lineup snake = snakeDraft(comparison.profile, 4);
    for (const Lineup& lineup : {snake, snake, lopsided, Lineup()}) {
        const double value = 0.25 * static_cast<double>(comparison.runs.size());
        comparison.runs.append({.label = QString::number(value),
                                .value = value,
                                .finished = !lineup.isEmpty(),
                                .result = {.lineup = lineup, .assessment = assess(project, comparison.profile, lineup)},
                                .figures = assess(project, comparison.profile, lineup),
                                .onParetoFront = lineup == snake});
    }
    comparison.runs[1].sameAs = 0;
    comparison.tradeOffX = {.title = "Skill gap", .values = {0.2, 0.2, 0.9, std::nullopt}};
    comparison.tradeOffY = {
        .title = "Granted", .better = Better::Higher, .isCount = true, .values = {7, 7, 3, std::nullopt}};
    comparison.measures = {comparison.tradeOffX, comparison.tradeOffY};
    return comparison;
}

} // namespace evensides::test
