#include "core/io/atomic_file.h"
#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "ui/export/export_actions.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::HasSubstr;
using testing::Not;

class Exporting : public testing::Test {
protected:
    Exporting() {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        Project project = test::madeUpLeague({.players = 8});
        project.lineup = test::dealtLineup(project.roster, 2);
        document.replace(project);
        writeAtomically(folder.filePath("spring.csv"), "the source");
        actions.setSourcePath(folder.filePath("spring.csv"));
        QObject::connect(&user, &QTimer::timeout, [this] { answerDialog(); });
        user.start(5);
    }

    ~Exporting() override { QSettings().clear(); }

    QAction* action(const char* name) { return actions.findChild<QAction*>(name); }

    std::string contentsOf(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "missing";
    }

    void exportWith(const char* name) {
        QSignalSpy done(&actions, &ExportActions::done);
        action(name)->trigger();
        ASSERT_TRUE(!done.isEmpty() || done.wait());
    }

    /// Accepts file dialogs, after typing `typedName` if there is one, and answers questions as `agrees` says.
    void answerDialog() {
        QWidget* modal = QApplication::activeModalWidget();
        if (auto* files = qobject_cast<QFileDialog*>(modal)) {
            auto* name = files->findChild<QLineEdit*>("fileNameEdit");
            files->setOption(QFileDialog::DontConfirmOverwrite);
            if (!typedName.isEmpty())
                name->setText(typedName);
            QTest::keyClick(name, Qt::Key_Return);
        } else if (auto* box = qobject_cast<QMessageBox*>(modal)) {
            messages += box->text().toStdString();
            for (QAbstractButton* button : box->buttons()) {
                if ((box->buttonRole(button) != QMessageBox::RejectRole) == agrees)
                    QTest::mouseClick(button, Qt::LeftButton);
            }
        } else if (auto* title = modal ? modal->findChild<QLineEdit*>("title") : nullptr) {
            titleOnOffer = title->text();
            appendixOnOffer.reset();
            if (auto* appendix = modal->findChild<QCheckBox*>()) {
                appendixOnOffer = appendix->isChecked();
                appendix->setChecked(wantsAppendix);
            }
            QTest::keyClicks(title, typedTitle);
            QTest::keyClick(title, agrees ? Qt::Key_Return : Qt::Key_Escape);
        }
    }

    QTemporaryDir folder;
    Document document;
    QWidget window;
    ExportActions actions{document, &window};
    QTimer user;
    QString typedName;
    QString typedTitle;
    QString titleOnOffer;
    bool wantsAppendix = false;
    /// Empty if the dialog had no such tick.
    std::optional<bool> appendixOnOffer;
    bool agrees = true;
    std::string messages;
};

TEST_F(Exporting, FilesAreNamedAfterTheSourceAndLandBesideIt) {
    for (const char* name : {"exportCsv", "exportWorkbook", "exportReport", "exportForFamilies"})
        exportWith(name);
    EXPECT_THAT(contentsOf("spring-teams.csv"), HasSubstr("Team 2"));
    EXPECT_THAT(contentsOf("spring-teams.xlsx"), testing::StartsWith("PK"));
    EXPECT_THAT(contentsOf("spring-report.pdf"), testing::StartsWith("%PDF"));
    EXPECT_THAT(contentsOf("spring-families.pdf"), testing::StartsWith("%PDF"));
    EXPECT_EQ(messages, "");
}

TEST_F(Exporting, TheNextExportStartsInTheFolderOfTheLastWhileThatExists) {
    QDir(folder.path()).mkdir("committee");
    typedName = folder.filePath("committee/first.csv");
    exportWith("exportCsv");
    typedName.clear();
    exportWith("exportCsv");
    EXPECT_THAT(contentsOf("committee/spring-teams.csv"), HasSubstr("Team 2"));

    QDir(folder.filePath("committee")).removeRecursively();
    exportWith("exportCsv");
    EXPECT_THAT(contentsOf("spring-teams.csv"), HasSubstr("Team 2"));
}

TEST_F(Exporting, ATypedTitleHeadsTheReportAndIsOfferedAgainForThisProjectOnly) {
    typedTitle = "Spring league";
    exportWith("exportReport");
    EXPECT_EQ(titleOnOffer, "spring");
    const QByteArray inPdf = QStringEncoder(QStringEncoder::Utf16BE)(typedTitle);
    EXPECT_THAT(contentsOf("spring-report.pdf"), HasSubstr(inPdf.toStdString()));

    typedTitle.clear();
    exportWith("exportForFamilies");
    EXPECT_EQ(titleOnOffer, "Spring league");
    document.replace(Project(document.project()));
    exportWith("exportForFamilies");
    EXPECT_EQ(titleOnOffer, "spring");
}

TEST_F(Exporting, TheAppendixIsOffAtFirstThenRememberedAndNeverOfferedForFamilies) {
    wantsAppendix = true;
    exportWith("exportReport");
    EXPECT_EQ(appendixOnOffer, false);
    exportWith("exportForFamilies");
    EXPECT_EQ(appendixOnOffer, std::nullopt);
    exportWith("exportReport");
    EXPECT_EQ(appendixOnOffer, true);
}

TEST_F(Exporting, ANameThatNoFontCanPrintIsPointedOut) {
    // No font has a glyph for a code point that Unicode has not assigned.
    document.edit("Rename", [](Project& project) {
        renamePlayer(project.roster, project.roster.players[0].id, QString::fromUcs4(U"\U00050000"));
    });
    exportWith("exportForFamilies");
    EXPECT_THAT(messages, HasSubstr("show as boxes"));
}

TEST_F(Exporting, CancellingTheTitleWritesNothing) {
    agrees = false;
    action("exportReport")->trigger();
    EXPECT_EQ(contentsOf("spring-report.pdf"), "missing");
}

TEST_F(Exporting, AFamiliesFileHidesRatingsWhateverSuffixIsTyped) {
    typedName = "for all.csv";
    exportWith("exportForFamilies");
    EXPECT_THAT(contentsOf("for all.csv"), testing::AllOf(HasSubstr("Team 2"), Not(HasSubstr("Attack"))));
    typedName = "week.evensides";
    exportWith("exportForFamilies");
    EXPECT_EQ(contentsOf("week.evensides"), "missing");
    EXPECT_THAT(contentsOf("week.evensides.pdf"), testing::StartsWith("%PDF"));
}

TEST_F(Exporting, AsksBeforeReplacingTheSource) {
    typedName = "spring.csv";
    agrees = false;
    action("exportCsv")->trigger();
    EXPECT_THAT(messages, HasSubstr("came from"));
    EXPECT_EQ(contentsOf("spring.csv"), "the source");
}

TEST_F(Exporting, StaleOrIllegalTeamsArePointedOutFirst) {
    document.edit("Break a rule", [](Project& project) {
        project.verdict = Verdict{.inputs = inputFingerprint(project)};
        addRule(project, Together{{project.roster.players[0].id, project.roster.players[1].id}});
    });
    QApplication::clipboard()->setText("before");
    agrees = false;
    action("copyTeams")->trigger();
    EXPECT_THAT(messages, testing::AllOf(HasSubstr("have changed"), HasSubstr("must be on the same team")));
    EXPECT_EQ(QApplication::clipboard()->text(), "before");
    agrees = true;
    action("copyTeams")->trigger();
    EXPECT_TRUE(QApplication::clipboard()->text().startsWith("Team 1\n"));
}

TEST_F(Exporting, AFailureIsReported) {
    document.edit("Write an essay", [](Project& project) {
        setCell(project.roster, project.roster.players[0].id, test::columnTitled(project.roster, "Position"),
                QString(40'000, u'x'));
    });
    action("exportWorkbook")->trigger();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !messages.empty(); }));
    EXPECT_THAT(messages, HasSubstr("spring-teams.xlsx could not be written"));
}

TEST_F(Exporting, NeedsSettledTeams) {
    document.setPreview(document.project().lineup);
    EXPECT_FALSE(action("exportCsv")->isEnabled());
    document.setPreview({});
    EXPECT_TRUE(action("exportCsv")->isEnabled());
    document.replace(test::madeUpLeague({}));
    EXPECT_FALSE(action("exportCsv")->isEnabled());
}

} // namespace
} // namespace evensides
