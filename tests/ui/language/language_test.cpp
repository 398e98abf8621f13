#include "core/io/import/import_file.h"
#include "core/support/text.h"
#include "tests/ui/shell/window_fixture.h"
#include "ui/export/export_file.h"
#include "ui/language/language.h"
#include "ui/shell/window_host.h"

#include <QDialogButtonBox>

namespace evensides::test {
namespace {

class LanguageTest : public WindowTest {
protected:
    ~LanguageTest() override { applyLanguage(QString(), QLocale("en_US")); }

    static QString players(int count) { return Text::tr("%n player(s)", nullptr, count); }
    static QString qtsCancel() { return QDialogButtonBox(QDialogButtonBox::Cancel).buttons().front()->text(); }
    static void choose(const MainWindow& window, const QString& code) {
        for (QAction* action : window.actions()) {
            if (action->objectName() == "language" && action->data() == code)
                action->trigger();
        }
        QCoreApplication::processEvents();
    }
};

TEST_F(LanguageTest, EveryCatalogueIsOnOfferAndBuiltIn) {
    QStringList offered;
    for (const Language& language : languages())
        offered.append("evensides_" + language.code + ".qm");
    offered.sort();
    EXPECT_EQ(QDir(":/translations").entryList(), offered);
}

TEST_F(LanguageTest, EnglishHasRealPlurals) {
    EXPECT_EQ(players(1), "1 player");
    EXPECT_EQ(players(1200), "1,200 players");
}

TEST_F(LanguageTest, TheSystemsLanguageIsFollowedWithItsRegion) {
    applyLanguage(QString(), QLocale("de_CH"));
    EXPECT_EQ(qtsCancel(), "Abbrechen");
    EXPECT_EQ(QLocale().toString(2.5), "2.5");
    applyLanguage("de", QLocale("es_MX"));
    EXPECT_EQ(QLocale().toString(2.5), "2,5");
    applyLanguage("no such code", QLocale("es_MX"));
    EXPECT_EQ(qtsCancel(), "Cancelar");
    EXPECT_EQ(QLocale().territory(), QLocale::Mexico);
}

TEST_F(LanguageTest, AnotherSystemGetsEnglishFromLeftToRightWithItsOwnNumbers) {
    applyLanguage(QString(), QLocale("fr_FR"));
    EXPECT_EQ(players(2), "2 players");
    EXPECT_EQ(QLocale().toString(2.5), "2,5");
    applyLanguage(QString(), QLocale("he_IL"));
    EXPECT_TRUE(QApplication::isLeftToRight());
}

TEST_F(LanguageTest, AnExportInAnyLanguageReadsBackInEnglish) {
    for (const char* system : {"de_DE", "es_ES", "ar_EG"}) {
        applyLanguage(QString(), QLocale(system));
        Project project = madeUpLeague({.players = 12, .teams = 3});
        project.lineup = dealtLineup(project.roster, 3);
        Document document;
        document.replace(project);
        const QString path = folder.filePath("teams.csv");
        exportTeams(path, project, document.profile(), {});

        applyLanguage(QString(), QLocale("en_US"));
        const Project read = importFile(path).project;
        ASSERT_EQ(read.roster.players.size(), 12) << system;
        EXPECT_EQ(read.lineup.teamName(TeamId{2}), "Team 3") << system;
        for (qsizetype row = 0; row < 12; ++row) {
            EXPECT_EQ(read.lineup.teamOf(read.roster.players[row].id),
                      project.lineup.teamOf(project.roster.players[row].id))
                << system;
        }
    }
}

TEST_F(LanguageTest, AFileThatTheSystemAsksForOpensInTheWindowOfTheNewLanguage) {
    Document document;
    WindowHost host(document);
    choose(host.window(), "de");
    QFileOpenEvent request(savedLeague());
    QCoreApplication::sendEvent(QCoreApplication::instance(), &request);
    EXPECT_TRUE(QTest::qWaitFor([&] { return document.roster().players.size() == 14; }));
}

TEST_F(LanguageTest, AFileThatTheSystemAsksForDuringADialogOpensAfterIt) {
    Document document;
    WindowHost host(document);
    answers.next([&](QDialog& shown) {
        QFileOpenEvent request(savedLeague());
        QCoreApplication::sendEvent(QCoreApplication::instance(), &request);
        EXPECT_TRUE(document.roster().players.isEmpty());
        shown.accept();
    });
    QDialog dialog(&host.window());
    dialog.exec();
    EXPECT_TRUE(QTest::qWaitFor([&] { return document.roster().players.size() == 14; }, patience));
}

TEST_F(LanguageTest, TheMenuChangesTheLanguageAtOnceAndKeepsTheWork) {
    Document document;
    WindowHost host(document);
    const QString path = savedLeague();
    host.window().open(path);
    addLateComer(document);
    host.window().findChild<PageTabs*>()->turnTo(Page::Rules);

    choose(host.window(), "ar");
    EXPECT_EQ(preferences::language(), "ar");
    EXPECT_TRUE(host.window().isVisible() && host.window().isRightToLeft() && host.window().isWindowModified());
    EXPECT_EQ(host.window().findChild<PageTabs*>()->current(), Page::Rules);
    EXPECT_TRUE(document.undoStack().canUndo());
    EXPECT_EQ(document.undoStack().undoText(), "") << "no English is left in the Edit menu";
    EXPECT_FALSE(RecoverySlot::claimAbandoned()) << "the new window holds the recovery copy";

    choose(host.window(), "en");
    EXPECT_TRUE(host.window().isLeftToRight());
    EXPECT_EQ(qtsCancel(), "Cancel");
    answers.choose(QMessageBox::Save);
    EXPECT_TRUE(host.window().close());
    EXPECT_EQ(loadProject(path).roster.players.size(), 15);
}

TEST_F(LanguageTest, UnsavedWorkStaysRecoverableAcrossAChange) {
    {
        Document document;
        WindowHost host(document);
        host.window().open(savedLeague());
        addLateComer(document);
        choose(host.window(), "de");
        addLateComer(document);
    }
    const auto slot = RecoverySlot::claimAbandoned();
    ASSERT_TRUE(slot);
    EXPECT_EQ(slot->project().roster.players.size(), 16);
    EXPECT_EQ(slot->origin().name, "club.evensides");
    EXPECT_FALSE(RecoverySlot::claimAbandoned());
}

TEST_F(LanguageTest, AComparisonPutsTheChangeOffUntilTheNextStart) {
    Document document;
    WindowHost host(document);
    host.window().open(savedLeague());
    host.window().findChild<PageTabs*>()->turnTo(Page::Compare);
    host.window().findChild<QPushButton*>("compare")->click();
    choose(host.window(), "de");
    EXPECT_TRUE(host.window().findChild<PageTabs*>()->holdsComparison());
    EXPECT_EQ(qtsCancel(), "Cancel");
    EXPECT_EQ(preferences::language(), "de");
}

} // namespace
} // namespace evensides::test
