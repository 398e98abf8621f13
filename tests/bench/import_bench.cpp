#include "core/io/import/import_preview.h"
#include "core/io/import/update/roster_update.h"
#include "core/support/random.h"
#include "tests/support/made_up.h"

#include <benchmark/benchmark.h>

namespace evensides {
namespace {

/// As people write a name: about half exactly, and the rest in lower case, with a slip, in part, or unknown.
QString asRequested(QString name, Random& random) {
    const int place = 1 + random.below(static_cast<int>(name.size()) - 2);
    switch (random.below(10)) {
    case 0:
        return name.toLower();
    case 1:
        std::swap(name[place], name[place + 1]);
        return name;
    case 2:
        return name.remove(place, 1);
    case 3:
        return name.section(u' ', 0, 0);
    case 4:
        return name.section(u' ', 0, 0) + " Unregistered";
    default:
        return name;
    }
}

/// Six skills and two requests a player.
TableSource registrationFile(int players) {
    const Roster roster = test::madeUpLeague({.players = players, .skills = 6}).roster;
    Random random(1);
    QStringList titles;
    for (const Column& column : roster.columns)
        titles << column.title;
    QString text = titles.join(u',') + ",Friends\n";
    for (const Player& player : roster.players) {
        text += player.cells.join(u',') + u',' + asRequested(random.pick(roster.players).name, random);
        text += " & " + asRequested(random.pick(roster.players).name, random) + u'\n';
    }
    return {"league.csv", text.toUtf8()};
}

void importWithRequests(benchmark::State& state) {
    const TableSource source = registrationFile(static_cast<int>(state.range(0)));
    Roster roster;
    for ([[maybe_unused]] auto run : state)
        roster = previewImport(source, {}).result.value().project.roster;
    state.counters["links"] = static_cast<double>(roster.links.size());
    state.counters["doubtful"] = static_cast<double>(roster.unresolved.size());
}

void updateWithRequests(benchmark::State& state) {
    const auto players = static_cast<int>(state.range(0));
    const Roster roster = previewImport(registrationFile(players), {}).result.value().project.roster;
    const TableSource newer = registrationFile(players + players / 10);
    for ([[maybe_unused]] auto run : state)
        benchmark::DoNotOptimize(previewUpdate(roster, newer));
}

BENCHMARK(importWithRequests)->Arg(1'200)->Arg(12'000)->Arg(100'000)->Unit(benchmark::kMillisecond);
BENCHMARK(updateWithRequests)->Arg(1'200)->Arg(12'000)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace evensides

BENCHMARK_MAIN();
