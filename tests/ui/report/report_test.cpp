#include "core/advice/concerns.h"
#include "core/advice/verdict_text.h"
#include "core/jobs/job_kinds.h"
#include "core/roster/edits.h"
#include "core/support/error.h"
#include "tests/support/examples.h"
#include "tests/support/printers.h"
#include "tests/ui/charts/made_up_comparison.h"
#include "ui/charts/glyph_watch.h"
#include "ui/report/page_output.h"
#include "ui/report/report.h"

#include <QApplication>
#include <QBuffer>
#include <QDialog>
#include <QFile>
#include <QMessageBox>
#include <QPdfWriter>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QProcess>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTimer>

#include <gmock/gmock.h>

namespace evensides {
namespace {

MATCHER_P(Says, text, "") {
    return arg.simplified().contains(QString(text));
}

QByteArray poppler(const QString& tool, const QStringList& arguments, const QByteArray& pdf) {
    QProcess process;
    process.start(tool, arguments);
    process.write(pdf);
    process.closeWriteChannel();
    EXPECT_TRUE(process.waitForFinished());
    EXPECT_EQ(process.readAllStandardError().toStdString(), "");
    return process.readAllStandardOutput();
}

/// Pages end in form feeds.
QString textOf(const QByteArray& pdf) {
    return QString::fromUtf8(poppler("pdftotext", {"-layout", "-", "-"}, pdf));
}

QByteArray pdfOf(const Project& project, const ReportOptions& options = {}) {
    return renderTeamsPdf(project, buildProfile(project.roster, project.settings), options);
}

void markAsFormed(Project& project) {
    project.verdict =
        Verdict{Status::Feasible, 0, 0, inputFingerprint(project), placesFingerprint(project.lineup), true};
}

Project league(const test::LeagueShape& shape) {
    Project project = test::madeUpLeague(shape);
    project.lineup = test::dealtLineup(project.roster, shape.teams);
    markAsFormed(project);
    return project;
}

void expectEveryoneOnce(const Project& project, const QString& text) {
    const QString flat = text.simplified();
    for (const Player& player : project.roster.players)
        ASSERT_EQ(flat.count(player.name + ' '), 1) << player.name.toStdString();
}

TEST(OrganiserReport, HoldsTeamsChartsRulesRequestsAndSettings) {
    Project project = league({.players = 40, .teams = 4});
    const QList<Player> players = project.roster.players;
    addRule(project, Apart{{players[0].id, players[1].id}});
    addRule(project, Together{{players[2].id, players[3].id}});
    setLink(project.roster, {players[4].id, players[5].id});
    project.settings.seed = 4711;
    project.settings.alpha = 0.125;
    markAsFormed(project);
    const QByteArray pdf = pdfOf(project, {.title = "Spring <i>league</i>"});
    const QString text = textOf(pdf);
    for (const QString& expected : QStringList{
             "Spring <i>league</i>", "Skills by team", "Gini", "Met " + players[0].name, "Broken " + players[2].name,
             players[4].name + " 1 " + players[5].name + " 2", "Seed 4711", "(alpha) 0.125", "Categories by team",
             "Method Hybrid", "same teams again", QString("Page 1 of %1").arg(text.count('\f'))})
        EXPECT_THAT(text, Says(expected));
    EXPECT_FALSE(pdf.contains("/Subtype /Image"));
}

TEST(OrganiserReport, AdmitsMovesByHandAndStaleTeams) {
    Project project = league({});
    EXPECT_THAT(textOf(pdfOf(project)), testing::Not(testing::AnyOf(Says("by hand"), Says("have changed"))));
    project.lineup.places[project.roster.players[0].id] = TeamId{1};
    EXPECT_THAT(textOf(pdfOf(project)), Says("moved by hand"));
    setRating(project.roster, project.roster.players[0].id, project.roster.skills[0].id, std::nullopt);
    EXPECT_THAT(textOf(pdfOf(project)),
                testing::AllOf(Says("have changed"), Says("did not produce"), Says("estimated")));
}

TEST(Reports, LoseNobodyWithManyTeamsOrLargeOnes) {
    for (const int teams : {2, 100}) {
        const Project project = league({.players = 400, .teams = teams});
        const QString families = textOf(pdfOf(project, {.forFamilies = true}));
        expectEveryoneOnce(project, families);
        // The concerns, which come first, name some players too.
        const QString report = textOf(pdfOf(project));
        expectEveryoneOnce(project, report.mid(report.indexOf(QRegularExpression("Name +Gender"))));
        EXPECT_EQ(families.contains("(continued)"), teams == 2);
    }
}

TEST(OrganiserReport, GoesByDivisionAndListsTheJobsAndWhoMissesTheirTime) {
    Project project = test::formedExample("club");
    const PlayerId busy = test::membersOf(project, 0).front();
    const QString time = project.lineup.teams[0].time;
    setCell(project.roster, busy, test::columnTitled(project.roster, "Cannot practise"), time);
    const QString text = textOf(pdfOf(project));
    EXPECT_EQ(text.count("Skills by team"), 3);
    EXPECT_THAT(text, Says(project.roster.player(busy).name + " U8 Team 1 " + time + ' ' + time));
    EXPECT_THAT(text, testing::AllOf(Says("Requests across divisions"), Says("U8: 4 teams; Each other division")));
    for (const ColumnJob& job : project.settings.jobs)
        EXPECT_THAT(text, Says(describeJob(job, project)));
}

TEST(OrganiserReport, ChartsTheWishesByRank) {
    EXPECT_THAT(textOf(pdfOf(test::formedExample("class"))),
                testing::AllOf(Says("Wishes granted"), Says("got their first choice"), Says("Choice 2"),
                               Says("First choices"), testing::Not(Says("Free times:"))));
}

TEST(Reports, GiveFamiliesAPageForEachDivisionWithTimesAndNoWish) {
    const Project club = test::formedExample("club");
    const QString text = textOf(pdfOf(club, {.forFamilies = true}));
    expectEveryoneOnce(club, text);
    const QStringList pages = text.split('\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 3);
    EXPECT_THAT(pages[0], testing::AllOf(Says("U8"), Says(club.lineup.teams[0].time), testing::Not(Says("U10"))));
    EXPECT_FALSE(textOf(pdfOf(test::formedExample("class"), {.forFamilies = true}))
                     .contains(QRegularExpression("wish|choice", QRegularExpression::CaseInsensitiveOption)));
}

TEST(Reports, GiveFamiliesATimeThatWasSetAfterTheTeamsWereFormed) {
    Project club = test::formedExample("club");
    club.settings.teamTimes = {"Saturday"};
    EXPECT_THAT(textOf(pdfOf(club, {.forFamilies = true})), Says("Saturday"));
}

TEST(Reports, NeverBreakOrElideASurname) {
    Project project = league({.players = 30, .teams = 6});
    const QStringList names{"Maximiliane Theodora Featherstone-Cholmondeley", "<b>Bold</b> & Co",
                            "Ольга Преображенская", "Fifi Griffith", "Al " + QString("Wolfeschlegelstein").repeated(8)};
    for (qsizetype i = 0; i < names.size(); ++i)
        renamePlayer(project.roster, project.roster.players[i].id, names[i]);
    for (const bool forFamilies : {false, true}) {
        const QString text = textOf(pdfOf(project, {.forFamilies = forFamilies}));
        for (const QString& word : names.join(' ').split(' '))
            EXPECT_THAT(text, Says(word));
    }
}

TEST(Reports, ListThoseWithoutATeam) {
    Project project = league({});
    project.lineup.places.remove(project.roster.players[0].id);
    for (const bool forFamilies : {false, true}) {
        const QString text = textOf(pdfOf(project, {.forFamilies = forFamilies}));
        expectEveryoneOnce(project, text);
        EXPECT_THAT(text, Says("Not on a team yet"));
    }
    EXPECT_THROW(pdfOf(test::madeUpLeague({})), InputError);
}

TEST(Reports, StayInsideTheMarginsFromRightToLeft) {
    Project project = league({.players = 40, .teams = 4, .skills = 20, .requests = 1});
    project.lineup.teams[0].name = "The Magnificent Thunderbolts of Upper Westfield and Beyond";
    renamePlayer(project.roster, project.roster.players[0].id, "محمد عبد الرحمن");
    QApplication::setLayoutDirection(Qt::RightToLeft);
    const auto restore = qScopeGuard([] { QApplication::setLayoutDirection(Qt::LeftToRight); });
    const QString boxes = QString::fromUtf8(poppler("pdftotext", {"-bbox", "-", "-"}, pdfOf(project)));
    const double pageWidth = QRegularExpression(R"(<page width="([\d.]+))").match(boxes).captured(1).toDouble();
    double furthest = 0;
    for (const QRegularExpressionMatch& edge : QRegularExpression(R"(xM(?:in|ax)="([-\d.]+))").globalMatch(boxes))
        furthest = std::max(furthest, std::abs(edge.captured(1).toDouble() - pageWidth / 2));
    const double margin = 16 / 25.4 * 72;
    EXPECT_NEAR(furthest, pageWidth / 2 - margin, 2);
}

TEST(Reports, LookTheSameInADarkTheme) {
    const Project project = league({});
    const auto firstPage = [&project] { return poppler("pdftoppm", {"-r", "30", "-l", "1", "-"}, pdfOf(project)); };
    const QByteArray light = firstPage();
    applyTheme(Theme::Dark);
    const auto restore = qScopeGuard([] { applyTheme(Theme::Light); });
    EXPECT_FALSE(light.isEmpty());
    EXPECT_TRUE(firstPage() == light);
}

TEST(FamilySheet, DependsOnNothingButNamesAndTeams) {
    const Project project = league({.players = 30, .teams = 3, .requests = 1});
    Project other = league({.players = 30, .teams = 3, .skills = 5, .seed = 9});
    addRule(other, Pin{other.roster.players[0].id, TeamId{2}});
    // Two players of one team trade places in the roster, whose order may be a ranking.
    renamePlayer(other.roster, other.roster.players[0].id, project.roster.players[3].name);
    renamePlayer(other.roster, other.roster.players[3].id, project.roster.players[0].name);
    const auto undated = [](const Project& shown) {
        return QString::fromLatin1(pdfOf(shown, {.forFamilies = true}))
            .remove(QRegularExpression("/(Creation|Mod)Date[^\\n]*|/ID *\\[[^\\]]*\\]|<x:xmpmeta.*</x:xmpmeta>",
                                       QRegularExpression::DotMatchesEverythingOption));
    };
    EXPECT_TRUE(undated(project) == undated(other));
}

TEST(FamilySheet, IsAlphabeticalAndCanGiveEachTeamAPage) {
    Project project = league({.players = 9, .teams = 3});
    const QStringList names{"Zoe", "Émile", "adam"};
    for (qsizetype i = 0; i < names.size(); ++i)
        renamePlayer(project.roster, project.roster.players[3 * i].id, names[i]);
    const QStringList pages =
        textOf(pdfOf(project, {.forFamilies = true, .teamPerPage = true})).split('\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 3);
    EXPECT_THAT(pages[0], Says("adam Émile Zoe"));
    EXPECT_THAT(pages[2], Says("Team 3"));
}

TEST(ComparisonReport, SaysHowTheRunsAndThePresentTeamsDiffer) {
    const QString text = textOf(renderComparisonPdf(test::madeUpComparison(), {}));
    for (const char* expected : {"Alpha 0 · 0.25 A best trade-off. The same teams were the best found",
                                 "placed differently from Present teams", "Skill gap lower 10.0 3.4 30.0 –",
                                 "Pareto front", "Alpha 0.75 No teams yet", "Seed 1"})
        EXPECT_THAT(text, Says(expected));
    EXPECT_THAT(text, testing::Not(Says("Balance (alpha)")));
}

TEST(Appendix, AloneHoldsTheClusterMeasuresAndTheNetworksName) {
    const auto bothReports = [](const ReportOptions& options) {
        return QStringList{textOf(pdfOf(league({}), options)),
                           textOf(renderComparisonPdf(test::madeUpComparison(), options))};
    };
    const QStringList without = bothReports({});
    const QStringList with = bothReports({.appendix = true});
    for (const char* word : {"WCSS", "Silhouette", "Davies-Bouldin", "GCN", "Standardised skill gap"}) {
        EXPECT_THAT(without, testing::Each(testing::Not(Says(word))));
        EXPECT_THAT(with, testing::Each(Says(word)));
    }
}

/// Players 1 to 4 are rated 10, 20, 30 and 40.
Project twoSides(const test::Sides& sides) {
    Project project = test::projectWithRatings({{10}, {20}, {30}, {40}}, 2);
    project.lineup = test::lineupOf(project, sides);
    return project;
}

TEST(OrganiserReport, GivesBothGapsInRatingPointsAndNoConcernsWhereThereAreNone) {
    const QString text = textOf(pdfOf(twoSides({{1, 4}, {2, 3}})));
    EXPECT_THAT(text, Says("the skill gap is 0.0 and the spread gap 10.0"));
    EXPECT_THAT(text, testing::Not(Says("Concerns")));
}

TEST(OrganiserReport, ListsConcernsAndWhatCannotBeHad) {
    Project project = twoSides({{1, 4}, {2, 3}});
    const QList<Player> players = project.roster.players;
    for (const int asker : {1, 2, 3})
        setLink(project.roster, {players[asker].id, players[0].id});
    const Profile profile = buildProfile(project.roster, project.settings);
    const Assessment assessment = assess(project, profile, project.lineup);
    const QList<Concern> concerns = findConcerns(project, profile, assessment);
    const QString onlyOneOfThree = describeRequestBound(1, assessment.metrics);
    ASSERT_FALSE(concerns.isEmpty() || onlyOneOfThree.isEmpty());
    EXPECT_THAT(textOf(pdfOf(project)),
                testing::AllOf(Says("Concerns"), Says(concerns.first().text), Says(onlyOneOfThree)));
}

TEST(Printing, PaperFollowsTheCountry) {
    EXPECT_EQ(paperFor(QLocale("en_US")), QPageSize::Letter);
    EXPECT_EQ(paperFor(QLocale("es_MX")), QPageSize::Letter);
    EXPECT_EQ(paperFor(QLocale("en_GB")), QPageSize::A4);
}

/// The paper that pages get while these are the only variables of the locale.
QPageSize::PageSizeId paperUnder(const QMap<QByteArray, QByteArray>& variables) {
    QMap<QByteArray, QByteArray> earlier;
    for (const char* name : {"LC_ALL", "LC_PAPER", "LANG"}) {
        earlier[name] = qgetenv(name);
        qputenv(name, variables.value(name));
    }
    QBuffer buffer;
    QPdfWriter writer(&buffer);
    setUpPages(writer);
    for (const auto [name, value] : earlier.asKeyValueRange())
        qputenv(name.constData(), value);
    return writer.pageLayout().pageSize().id();
}

TEST(Printing, ThePaperSettingComesBeforeTheLanguage) {
    EXPECT_EQ(paperUnder({{"LANG", "en_US.UTF-8"}}), QPageSize::Letter);
    EXPECT_EQ(paperUnder({{"LANG", "en_US.UTF-8"}, {"LC_PAPER", "de_DE@euro"}}), QPageSize::A4);
    EXPECT_EQ(paperUnder({{"LANG", "de_DE.UTF-8"}, {"LC_PAPER", "en_CA.UTF-8"}}), QPageSize::Letter);
    EXPECT_EQ(paperUnder({{"LC_ALL", "en_GB.UTF-8"}, {"LC_PAPER", "en_US.UTF-8"}}), QPageSize::A4);
}

/// Ends in a character for private use, which stands for a script that has no font.
QString unprintableName() {
    return QString::fromStdU32String(U"Kim\U0010FFF0");
}

QString glyphWarningFor(const Project& project, const ReportOptions& options) {
    const GlyphWatch glyphs;
    pdfOf(project, options);
    return glyphs.warning();
}

TEST(MissingGlyphs, AreNamedWhetherInANameATeamOrTheTitle) {
    Project withPlayer = league({});
    renamePlayer(withPlayer.roster, withPlayer.roster.players[0].id, unprintableName());
    EXPECT_THAT(glyphWarningFor(withPlayer, {}), Says(unprintableName()));
    Project withTeam = league({});
    withTeam.lineup.teams[0].name = unprintableName();
    EXPECT_THAT(glyphWarningFor(withTeam, {.forFamilies = true}), Says(unprintableName()));
    EXPECT_THAT(glyphWarningFor(league({}), {.title = unprintableName()}), Says("Install a font"));
}

TEST(MissingGlyphs, AreNotClaimedForScriptsWithAFontOrForTextThatIsNotPrinted) {
    Project project = league({});
    Roster& roster = project.roster;
    renamePlayer(roster, roster.players[0].id, "Ольга محمد שרה अनु\u200D");
    setCell(roster, roster.players[1].id, test::columnTitled(roster, "Gender"), unprintableName());
    EXPECT_EQ(glyphWarningFor(project, {.forFamilies = true}), "");
}

TEST(MissingGlyphs, AreAnnouncedOverThePrintPreview) {
    Project project = league({});
    renamePlayer(project.roster, project.roster.players[0].id, unprintableName());
    QString said;
    QTimer closer;
    QObject::connect(&closer, &QTimer::timeout, [&said] {
        if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget()))
            said = box->text() + box->informativeText();
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget()))
            dialog->reject();
    });
    closer.start(20);
    printTeams(nullptr, project, buildProfile(project.roster, project.settings), {.forFamilies = true});
    EXPECT_THAT(said, Says(unprintableName()));
}

TEST(Printing, PrintsOnlyTheChosenPagesAndReportsFailure) {
    const Report report{"Title", [](PageFlow& flow) {
                            for (const char* word : {"First", "Second", "Third"}) {
                                flow.startPage();
                                flow.addParagraph(word, flow.look().body());
                            }
                        }};
    const QTemporaryDir folder;
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(folder.filePath("out.pdf"));
    printer.setFromTo(2, 2);
    ASSERT_TRUE(print(report, printer));
    QFile file(printer.outputFileName());
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(textOf(file.readAll()).simplified(), "Second Title Page 2 of 3");
    printer.setOutputFileName(folder.filePath("missing/out.pdf"));
    EXPECT_FALSE(print(report, printer));
}

TEST(Printing, ThePreviewShowsTheSamePages) {
    const Project project = league({.players = 12, .teams = 4});
    int pages = 0;
    QTimer::singleShot(0, [&pages] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        pages = dialog->findChild<QPrintPreviewWidget*>()->pageCount();
        dialog->reject();
    });
    printTeams(nullptr, project, buildProfile(project.roster, project.settings),
               {.forFamilies = true, .teamPerPage = true});
    EXPECT_EQ(pages, 4);
}

TEST(Printing, HonoursTheOrderAndTheCopiesAndPrintsNoBlankPage) {
    const Report report{"", [](PageFlow& flow) {
                            for (const char* word : {"First", "Second"}) {
                                flow.startPage();
                                flow.addParagraph(word, flow.look().body());
                            }
                        }};
    const QTemporaryDir folder;
    QPrinter printer;
    printer.setOutputFileName(folder.filePath("out.pdf"));
    printer.setPageOrder(QPrinter::LastPageFirst);
    printer.setCopyCount(2);
    printer.setCollateCopies(true);
    ASSERT_TRUE(print(report, printer));
    QFile file(printer.outputFileName());
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(textOf(file.readAll()).remove(QRegularExpression("Page . of .")).simplified(),
              "Second First Second First");
    printer.setFromTo(7, 8);
    EXPECT_FALSE(print(report, printer));
}

TEST(OrganiserReport, SaysNothingOfRatingsWithoutSkillsAndTellsNamesakesApart) {
    Project project = league({.skills = 0, .requests = 1});
    for (const int row : {0, 1})
        renamePlayer(project.roster, project.roster.players[row].id, "Sam Lee");
    const QString text = textOf(pdfOf(project));
    for (const char* word : {"Strength", "average", "Skill", "Gini", "ratings", "alpha"})
        EXPECT_THAT(text, testing::Not(Says(word)));
    EXPECT_THAT(text, testing::AllOf(Says("Refused requests"), Says("Sam Lee (#2)")));
}

TEST(FamilySheet, FewPlayersAreSetLarger) {
    const auto nameHeight = [](int players) {
        const Project project = league({.players = players});
        const QString boxes =
            QString::fromUtf8(poppler("pdftotext", {"-bbox", "-", "-"}, pdfOf(project, {.forFamilies = true})));
        const QString word = project.roster.players[0].name.section(' ', 0, 0);
        const auto box = QRegularExpression(R"(yMin=.([\d.]+).*yMax=.([\d.]+).>)" + word).match(boxes);
        return box.captured(2).toDouble() - box.captured(1).toDouble();
    };
    EXPECT_GT(nameHeight(14), 1.4 * nameHeight(300));
}

} // namespace
} // namespace evensides
