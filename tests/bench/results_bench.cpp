#include "core/io/results/results_file.h"
#include "core/results/learning.h"
#include "tests/support/made_up_season.h"

#include <QTemporaryFile>

#include <benchmark/benchmark.h>
#include <sys/resource.h>

namespace evensides {
namespace {

/// With a row per player and game, the longer of the two forms.
QByteArray logOf(const Roster& roster) {
    QString text = "game,date,side,player,score\n";
    int number = 0;
    for (const Game& game : roster.season.games) {
        const QString start = QString::number(++number) + ',' + game.date.toString(Qt::ISODate);
        for (const auto& [label, side] : {std::pair(",A,", &game.first), std::pair(",B,", &game.second)}) {
            for (const PlayerId player : side->players)
                text += start + label + roster.player(player).name + ',' + QString::number(*side->score) + '\n';
        }
    }
    return text.toUtf8();
}

void readAndLearn(benchmark::State& state) {
    test::MadeUpSeason made =
        test::madeUpSeason({.players = static_cast<int>(state.range(0)), .games = static_cast<int>(state.range(1))});
    QTemporaryFile file;
    if (!file.open() || file.write(logOf(made.project.roster)) < 0 || !file.flush()) {
        state.SkipWithError("The log could not be written");
        return;
    }
    made.project.roster.season = {};
    Learning learning;
    for ([[maybe_unused]] auto run : state) {
        Roster roster = made.project.roster;
        importResults(roster, file.fileName());
        learning = learnFromResults(roster, {});
    }
    std::vector<double> typed;
    std::vector<double> learnt;
    for (const Player& player : std::as_const(made.project.roster.players)) {
        typed.push_back(learning.starts.value(player.id));
        learnt.push_back(typed.back() + learning.ratings.value(player.id).change);
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) / 1024;
    state.counters["typed_fit"] = test::correlationOf(typed, made.truth);
    state.counters["learnt_fit"] = test::correlationOf(learnt, made.truth);
}

BENCHMARK(readAndLearn)->Args({20, 150})->Args({2000, 20'000})->Unit(benchmark::kMillisecond);

} // namespace
} // namespace evensides

BENCHMARK_MAIN();
