// Draws the pictures of docs/guide.md by working the real window with the made-up examples. Run by scripts/screenshots.

#include "tests/support/widget_finders.h"
#include "ui/import/import_dialog.h"
#include "ui/language/language.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/teams/team_board.h"
#include "ui/shell/main_window.h"
#include "ui/shell/page_tabs.h"

#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QStatusBar>
#include <QTemporaryDir>

#include <cstdio>

namespace evensides {
namespace {

constexpr QSize wholeLeague(1280, 920);
constexpr QSize smallWindow(1200, 720);

template <class Condition>
void waitUntil(Condition condition) {
    if (!QTest::qWaitFor(condition, 300'000))
        throw std::runtime_error("the window did not finish its work");
}

/// A window is mostly flat colours, so 256 serve for all: the commonest, then rarer ones that are like none of those.
QImage withFewColours(const QImage& picture) {
    QHash<QRgb, int> counts;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x)
            ++counts[picture.pixel(x, y)];
    }
    QList<QRgb> colours = counts.keys();
    std::ranges::sort(colours, std::greater(), [&](QRgb colour) { return std::pair(counts.value(colour), colour); });
    QList<QRgb> kept;
    QSet<QRgb> families;
    for (const QRgb colour : colours) {
        const QRgb family = colour & 0xf0f0f0U;
        if (kept.size() < 128 || !families.contains(family))
            kept.append(colour);
        families.insert(family);
    }
    return picture.convertToFormat(QImage::Format_Indexed8, kept.mid(0, 256));
}

class Tour {
public:
    explicit Tour(const QDir& folder) : m_folder(folder) {}

    void take() {
        showImport();
        formTeams();
        showDrag();
        showPage(Page::Relationships, "relationships");
        showPage(Page::Charts, "charts");
        showComparison();
        showRules();
        showClub();
    }

private:
    PageTabs& pages() const { return *m_window.findChild<PageTabs*>(); }

    void trigger(const QString& name) const {
        for (QAction* action : m_window.actions()) {
            if (action->objectName() == name)
                return action->trigger();
        }
        throw std::runtime_error("the window has no action " + name.toStdString());
    }

    void save(QWidget& widget, const QString& name, int height = QWIDGETSIZE_MAX) const {
        // Time for layouts, and for the graph to come to rest.
        QTest::qWait(2000);
        const QImage picture = widget.grab({0, 0, widget.width(), std::min(height, widget.height())})
                                   .toImage()
                                   .convertToFormat(QImage::Format_RGB32);
        const QString path = m_folder.filePath(name + ".png");
        if (!withFewColours(picture).save(path, nullptr, 0))
            throw std::runtime_error("cannot write " + path.toStdString());
    }

    void showImport() const {
        const TableSource source = loadSource(":/examples/youth-league.csv");
        ImportDialog dialog(source, previewImport(source, {}));
        dialog.show();
        dialog.resize(1000, 420);
        save(dialog, "import");
    }

    void formTeams() {
        m_window.show();
        m_window.resize(wholeLeague);
        trigger("leagueExample");
        waitUntil([&] { return !m_document.roster().players.isEmpty(); });
        trigger("form");
        waitUntil([&] { return !m_window.isForming() && !m_document.project().lineup.isEmpty(); });
        m_window.statusBar()->clearMessage();
        save(m_window, "teams");
    }

    void showDrag() {
        m_window.resize(smallWindow);
        QCoreApplication::processEvents();
        const TeamBoard& board = *m_window.findChild<TeamBoard*>();
        const QPoint from = board.seatRect({0, 3}).center();
        const QPoint to = board.seatRect({1, 2}).center();
        QTest::mouseClick(board.viewport(), Qt::LeftButton, {}, from);
        QTest::mousePress(board.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(board.viewport(), to);
        save(pages(), "swap");
        QTest::mouseRelease(board.viewport(), Qt::LeftButton, {}, from);
        m_document.setSelection({});
    }

    void showPage(Page page, const QString& name) const {
        pages().turnTo(page);
        save(pages(), name);
    }

    void showComparison() const {
        pages().turnTo(Page::Compare);
        const ComparePage& page = *m_window.findChild<ComparePage*>();
        page.findChild<QComboBox*>("setting")->setCurrentText("Friends");
        page.findChild<QLineEdit*>("values")->setText("0, 0.5, 1");
        test::clickButtonSaying(page, "Compare");
        waitUntil([&] { return page.comparison() && !page.isRunning(); });
        save(pages(), "compare");
    }

    void showRules() const {
        pages().turnTo(Page::Rules);
        save(pages(), "rules", 330);
    }

    void showClub() {
        m_document.undoStack().setClean();
        m_window.resize(wholeLeague);
        trigger("clubExample");
        trigger("form");
        waitUntil([&] { return !m_window.isForming() && !m_document.project().lineup.isEmpty(); });
        m_window.statusBar()->clearMessage();
        save(m_window, "club");
    }

    QDir m_folder;
    Document m_document;
    MainWindow m_window{m_document};
};

} // namespace
} // namespace evensides

int main(int argc, char** argv) {
    if (argc != 2) {
        std::fputs("Usage: screenshots FOLDER\n", stderr);
        return 2;
    }
    // The user's own settings, recent files and recovered work stay out of the pictures.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Evensides");
    QApplication::setApplicationName("evensides-screenshots");
    evensides::applyLanguage("en", QLocale(QLocale::English, QLocale::UnitedStates));
    evensides::applyTheme(evensides::Theme::Light);
    try {
        evensides::Tour(QDir(QString::fromLocal8Bit(argv[1]))).take();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "screenshots: %s\n", error.what());
        return 1;
    }
    return 0;
}
