#include "core/advice/swap_finder.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "ui/pages/rules/player_picker.h"
#include "ui/pages/teams/team_board.h"
#include "ui/pages/teams/team_edits.h"
#include "ui/pages/teams/teams_page.h"
#include "ui/style/style.h"

#include <QApplication>
#include <QScrollBar>
#include <QTest>

#include <benchmark/benchmark.h>

namespace evensides {
namespace {

/// The Teams page on a league with teams of 12, 2.5 requests a player and a spread rule.
struct ShownLeague {
    explicit ShownLeague(const benchmark::State& state) {
        const int players = static_cast<int>(state.range(0));
        Project project = test::madeUpLeague({.players = players, .teams = players / 12, .skills = 5, .requests = 2.5});
        addRule(project, Spread{test::columnTitled(project.roster, "Gender")});
        project.lineup = test::dealtLineup(project.roster, players / 12);
        project.verdict = {Status::Feasible, 1, 0, inputFingerprint(project), placesFingerprint(project.lineup)};
        document.replace(project);
        page.resize(1000, 590);
        page.show();
        QCoreApplication::processEvents();
    }

    QPoint at(Seat seat) const { return board.seatRect(seat).center(); }

    Document document;
    TeamsPage page{document};
    TeamBoard& board = *page.findChild<TeamBoard*>();
};

/// From the drop until the page is painted with the new figures.
void dropAPlayer(benchmark::State& state) {
    ShownLeague league(state);
    for ([[maybe_unused]] auto pass : state) {
        applyMove(league.document, league.board.content().moveOnto(league.board.playersAt({0, 0}), {1, 0}).value());
        QCoreApplication::processEvents();
    }
}

/// The effect of a drop is worked out and painted for each new target.
void dragOverAPlayer(benchmark::State& state) {
    ShownLeague league(state);
    QTest::mousePress(league.board.viewport(), Qt::LeftButton, {}, league.at({0, 0}));
    int row = 0;
    for ([[maybe_unused]] auto pass : state) {
        QTest::mouseMove(league.board.viewport(), league.at({1, ++row % 12}));
        QCoreApplication::processEvents();
    }
    QTest::mouseRelease(league.board.viewport(), Qt::LeftButton, {}, league.at({0, 0}));
}

void scrollTheBoard(benchmark::State& state) {
    ShownLeague league(state);
    QScrollBar* bar = league.board.verticalScrollBar();
    for ([[maybe_unused]] auto pass : state) {
        bar->setValue((bar->value() + 137) % bar->maximum());
        QCoreApplication::processEvents();
    }
}

/// Includes building the finder, as the first question after a move does. The window does this on another thread.
void suggestSwaps(benchmark::State& state) {
    ShownLeague league(state);
    for ([[maybe_unused]] auto pass : state)
        benchmark::DoNotOptimize(SwapFinder(league.document.project(), league.document.profile())
                                     .bestSwaps(league.document.roster().players[0].id, 4));
}

void searchInRuleDialog(benchmark::State& state) {
    PlayerChoiceModel model(test::madeUpLeague({.players = static_cast<int>(state.range(0))}));
    for ([[maybe_unused]] auto pass : state)
        model.search("zoe ash");
}

void onLargeLeagues(benchmark::internal::Benchmark* measure) {
    measure->Arg(1200)->Arg(12000)->Unit(benchmark::kMillisecond);
}

BENCHMARK(dropAPlayer)->Apply(onLargeLeagues);
BENCHMARK(dragOverAPlayer)->Apply(onLargeLeagues);
BENCHMARK(scrollTheBoard)->Apply(onLargeLeagues);
BENCHMARK(suggestSwaps)->Apply(onLargeLeagues);
BENCHMARK(searchInRuleDialog)->Apply(onLargeLeagues);

} // namespace
} // namespace evensides

int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    evensides::applyTheme(evensides::Theme::Light);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
