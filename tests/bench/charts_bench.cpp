#include "tests/support/made_up.h"
#include "ui/pages/charts/charts_page.h"
#include "ui/report/report.h"

#include <QApplication>
#include <QListWidget>

#include <benchmark/benchmark.h>

namespace evensides {
namespace {

Project dealtLeague(const benchmark::State& state) {
    const auto teams = static_cast<int>(state.range(1));
    Project project =
        test::madeUpLeague({.players = static_cast<int>(state.range(0)), .teams = teams, .skills = 6, .requests = 1.5});
    project.lineup = test::dealtLineup(project.roster, teams);
    project.verdict = Verdict{.inputs = inputFingerprint(project)};
    return project;
}

/// From the edit until the chart in view is painted again.
void followMove(benchmark::State& state) {
    Document document;
    document.replace(dealtLeague(state));
    ChartsPage page(document);
    page.resize(1000, 590);
    page.show();
    auto* list = page.findChild<QListWidget*>();
    list->setCurrentRow(static_cast<int>(state.range(2)));
    state.SetLabel(list->currentItem()->text().toStdString());
    QApplication::processEvents();
    for ([[maybe_unused]] auto round : state) {
        document.edit(QStringLiteral("Move"), [](Project& project) {
            TeamId& team = project.lineup.places[project.roster.players.constFirst().id];
            team.value = 1 - team.value;
        });
        QApplication::processEvents();
        QApplication::processEvents();
    }
}
BENCHMARK(followMove)
    ->ArgNames({"players", "teams", "chart"})
    ->ArgsProduct({{1200}, {100}, benchmark::CreateDenseRange(0, 7, 1)})
    ->ArgsProduct({{12000}, {1000}, benchmark::CreateDenseRange(0, 7, 1)})
    ->Unit(benchmark::kMillisecond);

void organiserReport(benchmark::State& state) {
    const Project project = dealtLeague(state);
    const Profile profile = buildProfile(project.roster, project.settings);
    for ([[maybe_unused]] auto round : state)
        benchmark::DoNotOptimize(renderTeamsPdf(project, profile, {}));
}
BENCHMARK(organiserReport)
    ->ArgNames({"players", "teams"})
    ->Args({110, 10})
    ->Args({1200, 100})
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace evensides

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    evensides::applyTheme(evensides::Theme::Light);
    benchmark::RunSpecifiedBenchmarks();
}
