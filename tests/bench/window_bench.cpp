// Usage: window_bench [--benchmark_filter=...] [ROSTER]. Without a roster or project, made-up leagues are used.
#include "core/io/import/import_file.h"
#include "core/io/project/project_file.h"
#include "tests/ui/shell/soak.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>

#include <benchmark/benchmark.h>

namespace {

using namespace evensides;

constexpr auto firstPaintFlag = "--until-first-paint";

/// Calls back for each paint of a widget.
class PaintWatcher : public QObject {
public:
    explicit PaintWatcher(std::function<void(QWidget*)> painted) : m_painted(std::move(painted)) {
        qApp->installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::Paint)
            m_painted(static_cast<QWidget*>(watched));
        return false;
    }

private:
    std::function<void(QWidget*)> m_painted;
};

/// What `evensides` does, until the window has been painted once.
int showWindowOnce() {
    Document document;
    MainWindow window(document);
    const PaintWatcher watcher([](QWidget*) { QTimer::singleShot(0, [] { std::_Exit(0); }); });
    window.show();
    return QApplication::exec();
}

/// A new process, from its start to its first painted window: libraries, fonts and style included.
void startUp(benchmark::State& state) {
    while (state.KeepRunning()) {
        if (QProcess::execute(QApplication::applicationFilePath(), {firstPaintFlag}) != 0)
            state.SkipWithError("the window did not come up");
    }
}

/// From pressing Form teams to the end of the run, with a timer that notes the longest wait for its turn.
void formInWindow(benchmark::State& state, const QString& path) {
    test::WindowDriver user;
    user.window.open(path);
    QTest::qWait(200);
    QElapsedTimer clock;
    qint64 lastTick = 0;
    qint64 longestPause = 0;
    qint64 firstTeams = -1;
    const PaintWatcher watcher([&](const QWidget* widget) {
        if (firstTeams < 0 && widget->inherits("evensides::TeamsPage") && !user.document.shownLineup().isEmpty())
            firstTeams = clock.elapsed();
    });
    QEventLoop loop;
    QTimer ticker;
    ticker.setTimerType(Qt::PreciseTimer);
    qint64 endedAt = 0;
    QObject::connect(&ticker, &QTimer::timeout, [&] {
        const qint64 now = clock.elapsed();
        longestPause = std::max(longestPause, now - std::exchange(lastTick, now));
        if (endedAt == 0 && !user.window.isForming())
            endedAt = now;
        // The result is painted after the run has ended.
        if (endedAt > 0 && now > endedAt + 100)
            loop.quit();
    });
    while (state.KeepRunning()) {
        clock.start();
        ticker.start(1);
        user.action("form")->trigger();
        loop.exec();
        state.SetIterationTime(static_cast<double>(endedAt) / 1000);
    }
    if (!user.document.assessment().isLegal())
        state.SkipWithError("no legal teams were formed");
    state.counters["first_teams_ms"] = static_cast<double>(firstTeams);
    state.counters["longest_pause_ms"] = static_cast<double>(longestPause);
    user.document.undoStack().setClean();
}

/// 0 where the system has no /proc.
double residentMegabytes() {
    QFile status(QStringLiteral("/proc/self/status"));
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.mid(text.indexOf("VmRSS:")).simplified().split(' ').value(1).toDouble() / 1024;
}

/// Memory that keeps rising from one quarter to the next is a leak.
void soak(benchmark::State& state, const QString& path) {
    constexpr int stepsPerQuarter = 500;
    test::Soak session(path, 1);
    while (state.KeepRunning()) {
        for (int quarter = 1; quarter <= 4; ++quarter) {
            for (int step = 0; step < stepsPerQuarter; ++step)
                session.step();
            state.counters["resident_mb_" + std::to_string(quarter)] = residentMegabytes();
        }
    }
    state.counters["runs"] = session.runs;
}

void registerAll(const QTemporaryDir& folder, const QString& roster) {
    const auto saved = [&](const QString& name, const Project& project) {
        saveProject(project, folder.filePath(name + ".evensides"));
        return folder.filePath(name + ".evensides");
    };
    const auto addForming = [&](const QString& name, const Project& project) {
        benchmark::RegisterBenchmark(qPrintable("form/" + name), formInWindow, saved(name, project))
            ->Iterations(1)
            ->UseManualTime();
    };
    benchmark::RegisterBenchmark("start_up", startUp)->Iterations(10)->UseRealTime();
    if (!roster.isEmpty()) {
        addForming(QFileInfo(roster).fileName(),
                   isProjectFile(roster) ? loadProject(roster) : importFile(roster).project);
    } else {
        for (const int players : {120, 1200, 12'000}) {
            addForming(QString::number(players),
                       test::madeUpLeague({.players = players, .teams = players / 12, .skills = 5, .requests = 1.4}));
        }
    }
    const QString small = saved("soak", test::madeUpLeague({.players = 40, .teams = 4, .requests = 1}));
    benchmark::RegisterBenchmark("soak", soak, small)->Iterations(1)->UseRealTime();
}

} // namespace

int main(int argc, char** argv) {
    const bool isChild = argc == 2 && std::string_view(argv[1]) == firstPaintFlag;
    // Keeps clear of the user's own settings and recovery files. Children inherit the folder.
    std::optional<QTemporaryDir> home;
    if (!isChild) {
        home.emplace();
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
            qputenv(variable, home->path().toLocal8Bit());
        benchmark::Initialize(&argc, argv);
    }
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Evensides");
    applyTheme(Theme::Light);
    if (isChild)
        return showWindowOnce();
    try {
        registerAll(*home, QApplication::arguments().value(1));
    } catch (const std::exception& error) {
        qCritical("%s", error.what());
        return 2;
    }
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
