#include "core/pipeline/form_teams.h"
#include "core/roster/edits.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"

#include <benchmark/benchmark.h>

namespace evensides::bench {
namespace {

/// 600 players with requests in six divisions of ten teams, made around hidden teams that meet every rule.
Project clubWithEveryJob() {
    Project club = test::madeUpLeague({600, 60, 5, 1, true});
    club.settings.sizing = LargestSize{10};
    Random random(1);
    const QStringList days{"Mon", "Tue", "Wed", "Thu"};
    const auto addJob = [&](const char* title, ColumnJob job, const std::function<QString(int team, int seat)>& cell) {
        job.column = addColumn(club.roster, title, ColumnRole::Category);
        for (int row = 0; row < club.roster.players.size(); ++row)
            setCell(club.roster, club.roster.players.at(row).id, job.column, cell(row / 10, row % 10));
        club.settings.jobs.append(job);
    };
    const auto coach = [](int team) { return "Coach " + QString(QChar(u'A' + team % 10)); };
    addJob("Division", {.job = Job::Divide}, [](int team, int) { return "U" + QString::number(8 + team / 10); });
    addJob("Girl", {.job = Job::NeverAlone}, [](int team, int seat) { return seat < 2 + team % 3 ? "F" : "M"; });
    addJob("Household", {.job = Job::Same},
           [](int team, int seat) { return seat / 2 == 2 ? "H" + QString::number(team) : ""; });
    addJob("School", {.job = Job::Alike}, [&](int, int) { return "School " + QString::number(random.below(4)); });
    addJob("Plays", {.job = Job::Positions, .values = {{"GK", 1}, {"DEF", 2}, {"FWD", 2}}}, [](int, int seat) {
        return seat == 9 ? "GK/DEF" : seat % 3 == 0 ? "DEF" : seat % 3 == 1 ? "FWD" : "MID/FWD";
    });
    addJob("Busy", {.job = Job::Unavailable},
           [&](int team, int) { return random.chance(0.5) ? days[(team + 1 + random.below(3)) % 4] : ""; });
    addJob("Free", {.job = Job::Available}, [&](int team, int) { return random.chance(0.1) ? days[team % 4] : ""; });
    addJob("Wish", {.job = Job::Wishes}, [&](int, int) { return random.chance(0.3) ? coach(random.below(10)) : ""; });
    addJob("Coach", {.job = Job::Fixed}, [&](int team, int seat) { return seat == 0 ? coach(team) : ""; });
    club.settings.diversityColumns = {test::columnTitled(club.roster, "Gender")};
    return club;
}

/// The same roster with every job in use and with none.
void runClub(benchmark::State& timing) {
    Project club = clubWithEveryJob();
    if (timing.range(0) == 0) {
        club.settings.jobs.clear();
        club.settings.diversityColumns.clear();
    }
    FormResult result = formTeams({.project = club});
    for ([[maybe_unused]] auto iteration : timing)
        result = formTeams({.project = club});
    if (!result.hasTeams())
        timing.SkipWithError("no teams");
    timing.counters["gap"] = result.assessment.metrics.skillGap;
    timing.counters["clashes"] = result.assessment.metrics.timeClashes;
    timing.counters["firstChoices"] = result.assessment.metrics.wishesByRank.value(0);
    timing.counters["wishing"] = static_cast<double>(result.assessment.wishRanks.size());
}
BENCHMARK(runClub)->ArgName("jobs")->Arg(0)->Arg(1)->Iterations(3)->UseRealTime()->Unit(benchmark::kMillisecond);

} // namespace
} // namespace evensides::bench
