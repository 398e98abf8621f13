#include "core/layout/force_layout.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "ui/pages/players/players_page.h"
#include "ui/pages/players/players_table.h"
#include "ui/pages/relationships/graph_view.h"
#include "ui/pages/relationships/relationships_page.h"
#include "ui/style/style.h"

#include <QApplication>
#include <QLoggingCategory>
#include <QTest>

#include <benchmark/benchmark.h>

// The Relationships and Players pages at 1000 by 590 pixels. The first argument is the number of players, each with 2.5
// requests. The CPU column is the window's thread alone; work on the layout's thread shows only as time.
namespace evensides {
namespace {

Project benchLeague(const benchmark::State& state) {
    const auto players = static_cast<int>(state.range(0));
    Project project = test::madeUpLeague({.players = players, .teams = players / 12, .skills = 6, .requests = 2.5});
    project.lineup = test::dealtLineup(project.roster, players / 12);
    return project;
}

template <class Page>
struct OpenPage {
    Document document;
    Page page{document};

    explicit OpenPage(const benchmark::State& state) {
        document.replace(benchLeague(state));
        page.resize(1000, 590);
        page.show();
        settle();
    }
    GraphView& view() { return *page.template findChild<GraphView*>(); }
    void settle() {
        QApplication::processEvents();
        for (const auto* graph = page.template findChild<GraphView*>(); graph && graph->isArranging();)
            QTest::qWait(5);
        QApplication::processEvents();
    }
    /// The second argument is the zoom in percent, or 0 for the whole graph.
    void zoomTo(const benchmark::State& state) {
        if (state.range(1) > 0)
            view().zoomBy(static_cast<double>(state.range(1)) / 100 / view().canvas().zoom(), view().rect().center());
        settle();
    }
};

void layOut(benchmark::State& state) {
    const LayoutGraph graph = OpenPage<RelationshipsPage>(state).view().canvas().arrangement().graph;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(forceLayout(graph));
}

void openGraph(benchmark::State& state) {
    OpenPage<RelationshipsPage> open(state);
    const Project project = open.document.project();
    while (state.KeepRunning()) {
        open.document.replace(project);
        open.settle();
    }
}

void panFrame(benchmark::State& state) {
    OpenPage<RelationshipsPage> open(state);
    open.zoomTo(state);
    for (int frame = 0; state.KeepRunning(); ++frame) {
        open.view().panBy(QPoint(12, 7) * (frame / 15 % 2 == 0 ? 1 : -1));
        QApplication::processEvents();
    }
}

void wholeFrame(benchmark::State& state) {
    OpenPage<RelationshipsPage> open(state);
    open.zoomTo(state);
    while (state.KeepRunning())
        open.view().viewport()->repaint();
}

template <class Page>
void editRating(benchmark::State& state) {
    OpenPage<Page> open(state);
    for (int edit = 0; state.KeepRunning(); ++edit) {
        open.document.edit("rate", [&](Project& project) {
            setRating(project.roster, project.roster.players.at(3).id, project.roster.skills.at(0).id, 1.5 + edit % 2);
        });
        open.settle();
    }
}

void sortByName(benchmark::State& state) {
    OpenPage<PlayersPage> open(state);
    while (state.KeepRunning()) {
        open.page.findChild<PlayersTable*>()->sortBy(PlayersModel::nameColumn, Qt::AscendingOrder);
        open.settle();
    }
}

void searchPlayers(benchmark::State& state) {
    OpenPage<PlayersPage> open(state);
    for (int search = 0; state.KeepRunning(); ++search) {
        open.page.findChild<PlayersModel*>()->search(search % 2 == 0 ? "ro" : "ros");
        open.settle();
    }
}

void selectAllPlayers(benchmark::State& state) {
    OpenPage<PlayersPage> open(state);
    while (state.KeepRunning()) {
        open.document.setSelection({});
        open.page.findChild<PlayersTable*>()->selectAll();
        open.settle();
    }
}

void bySize(benchmark::internal::Benchmark* run) {
    run->Arg(1200)->Arg(12000)->Unit(benchmark::kMillisecond)->UseRealTime();
}

void bySizeAndZoom(benchmark::internal::Benchmark* run) {
    run->ArgsProduct({{1200, 12000}, {0, 60, 100}})->Unit(benchmark::kMillisecond)->UseRealTime();
}

BENCHMARK(layOut)->Apply(bySize);
BENCHMARK(openGraph)->Apply(bySize);
BENCHMARK(panFrame)->Apply(bySizeAndZoom);
BENCHMARK(wholeFrame)->Apply(bySizeAndZoom);
BENCHMARK(editRating<RelationshipsPage>)->Apply(bySize);
BENCHMARK(editRating<PlayersPage>)->Apply(bySize);
BENCHMARK(sortByName)->Apply(bySize);
BENCHMARK(searchPlayers)->Apply(bySize);
BENCHMARK(selectAllPlayers)->Apply(bySize);

} // namespace
} // namespace evensides

int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QLoggingCategory::setFilterRules("default.warning=false");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    evensides::applyTheme(evensides::Theme::Light);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
