#pragma once

#include "core/compare/measures.h"
#include "core/compare/run_comparison.h"
#include "core/compare/sweep.h"
#include "tests/support/made_up.h"

namespace evensides::test {

inline Project smallLeague() {
    Project project = madeUpLeague({.players = 12, .teams = 3, .requests = 1, .wholeRatings = false});
    project.settings.embedding = EmbeddingKind::None;
    return project;
}

inline Comparison compared(const Project& project, const Sweep& sweep) {
    return runComparison({planComparison(project, sweep)});
}

/// For each team, its players by their numbers from 1.
using Sides = QList<QList<int>>;

inline Lineup lineupOf(const Project& project, const Sides& sides) {
    Lineup lineup;
    lineup.teams.resize(sides.size());
    for (int team = 0; team < sides.size(); ++team) {
        for (const int number : sides[team])
            lineup.places.insert(project.roster.players[number - 1].id, TeamId{team});
    }
    return lineup;
}

/// As if the runs had found these teams. Runs beyond them stay unfinished.
inline Comparison comparedByHand(const Project& project, const Sweep& sweep, const QList<Lineup>& found) {
    Comparison comparison = planComparison(project, sweep);
    for (qsizetype index = 0; index < found.size(); ++index) {
        ComparisonRun& run = comparison.runs[index];
        run.finished = true;
        run.result = {.lineup = found[index], .assessment = assess(project, comparison.profile, found[index])};
    }
    measureRuns(comparison);
    return comparison;
}

} // namespace evensides::test
