#include "ui/export/export_actions.h"

#include "core/advice/division_teams.h"
#include "core/io/export/team_lists.h"
#include "core/season/history.h"
#include "core/season/round_edits.h"
#include "core/support/text.h"
#include "ui/charts/glyph_watch.h"
#include "ui/document/background_task.h"
#include "ui/document/failure_text.h"
#include "ui/document/keep_teams.h"
#include "ui/export/export_dialog.h"
#include "ui/export/report_dialog.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMessageBox>
#include <QPushButton>

namespace evensides {
namespace {

/// What the organiser should know before these teams go out.
QStringList doubtsAbout(const Project& project, const Assessment& assessment) {
    constexpr int mostRules = 4;
    QStringList doubts;
    if (isStale(project))
        doubts.append(Text::tr("Players, rules or settings have changed since the teams were formed."));
    if (const auto unplaced = static_cast<int>(assessment.unplaced.size()); unplaced > 0)
        doubts.append(Text::tr("%n player(s) without a team.", nullptr, unplaced));
    else if (!assessment.sizesMet)
        doubts.append(Text::tr("Sizes differ from the setup."));
    int broken = 0;
    for (const RuleLine& rule : ruleLines(project, assessment)) {
        if (rule.state == RuleState::Broken && ++broken <= mostRules)
            doubts.append(Text::tr("Broken: %1").arg(rule.sentence));
    }
    if (broken > mostRules)
        doubts.append(Text::tr("%n more rule(s) broken.", nullptr, broken - mostRules));
    return doubts;
}

} // namespace

ExportActions::ExportActions(Document& document, QWidget* parent)
    : QObject(parent), m_document(document), m_window(parent) {
    add("exportCsv", tr("Export &CSV…"), tr("Your own columns and rows, plus each player's team"), [this] {
        exportFile(ExportFormat::Csv, false);
    })->setShortcut(tr("Ctrl+E"));
    add("exportWorkbook", tr("Export &workbook…"), tr("The roster, the teams and a summary, for Excel"),
        [this] { exportFile(ExportFormat::Workbook, false); });
    add("exportReport", tr("Export organiser's &report…"), tr("A PDF with ratings, charts, rules and refused requests"),
        [this] { exportFile(ExportFormat::Pdf, false); })
        ->setShortcut(tr("Ctrl+Shift+E"));
    add("exportForFamilies", tr("Export &families' sheet…"), tr("Only names and teams, in alphabetical order"),
        [this] { exportFile(ExportFormat::Pdf, true); });
    addSeparator();
    add("printReport", tr("&Print organiser's report…"), tr("With ratings, charts, rules and refused requests"),
        [this] { print(false); })
        ->setShortcut(QKeySequence::Print);
    add("printForFamilies", tr("Print families' s&heet…"), tr("Only names and teams, in alphabetical order"),
        [this] { print(true); });
    addSeparator();
    m_copy = add("copyTeams", tr("Copy &teams"), tr("Names and teams as plain text, for a group chat"),
                 [this] { copyTeams(); });
    m_copy->setShortcut(tr("Ctrl+Shift+C"));

    connect(&document, &Document::changed, this, &ExportActions::updateEnabled);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Replaced))
            m_title.reset();
    });
    updateEnabled();
}

QAction* ExportActions::add(const char* name, const QString& text, const QString& tip,
                            const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setObjectName(QLatin1String(name));
    action->setStatusTip(tip);
    action->setToolTip(tip);
    connect(action, &QAction::triggered, this, [this, act] {
        if (confirmTeams())
            act();
    });
    m_actions.append(action);
    return action;
}

void ExportActions::addSeparator() {
    m_actions.append(new QAction(this));
    m_actions.last()->setSeparator(true);
}

void ExportActions::updateEnabled() {
    for (QAction* action : std::as_const(m_actions))
        action->setEnabled(!m_document.project().lineup.isEmpty() && !m_document.showsPreview());
}

bool ExportActions::confirmTeams() {
    const QStringList doubts = doubtsAbout(m_document.project(), m_document.assessment());
    if (doubts.isEmpty())
        return true;
    const QString text = tr("These teams may not be ready.") + QStringLiteral("\n\n") + doubts.join(u'\n');
    QMessageBox box(QMessageBox::Warning, tr("Export"), text, QMessageBox::Cancel, m_window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* anyway = box.addButton(tr("Use them anyway"), QMessageBox::AcceptRole);
    box.setDefaultButton(anyway);
    box.exec();
    return box.clickedButton() == anyway;
}

ReportOptions ExportActions::reportOptions(bool forFamilies) const {
    return {.title = m_title.value_or(QFileInfo(m_source).completeBaseName()), .forFamilies = forFamilies};
}

void ExportActions::exportFile(ExportFormat format, bool forFamilies) {
    // Taken before the dialog opens, so that what is written is what was confirmed.
    const Project project = m_document.project();
    const Profile profile = m_document.profile();
    const QString stem = QFileInfo(m_source).completeBaseName();
    //: These become part of a file name.
    const QString kind = forFamilies ? tr("families") : format == ExportFormat::Pdf ? tr("report") : tr("teams");
    const auto target = askExportTarget(m_window, format, {reportOptions(forFamilies)}, m_source,
                                        stem.isEmpty() ? kind : stem + u'-' + kind);
    if (!target)
        return;
    if (format == ExportFormat::Pdf)
        m_title = target->options.report.title;
    const auto write = [project, profile, target]() -> QString {
        try {
            exportTeams(target->path, project, profile, target->options);
            return {};
        } catch (const std::exception& error) {
            return failureText(error);
        }
    };
    if (exportFormatOf(target->path) == ExportFormat::Pdf) {
        const GlyphWatch glyphs;
        QGuiApplication::setOverrideCursor(Qt::WaitCursor);
        const QString failure = write();
        QGuiApplication::restoreOverrideCursor();
        report(target->path, failure);
        if (failure.isEmpty())
            warnOfMissingGlyphs(m_window, glyphs);
        return;
    }
    // A task for each file, so that a second export does not silence the first. Closing the window waits for them.
    auto* task = new BackgroundTask;
    task->setParent(this);
    const auto finish = [this, task, path = target->path](const QString& failure) {
        report(path, failure);
        task->deleteLater();
    };
    task->run([write](const std::stop_token&) { return write(); }, finish, finish);
}

void ExportActions::report(const QString& path, const QString& failure) {
    if (failure.isEmpty())
        Q_EMIT done(tr("Exported %1.").arg(QFileInfo(path).fileName()));
    else
        showExportFailure(m_window, failure);
}

void ExportActions::print(bool forFamilies) {
    const Project project = m_document.project();
    const Profile profile = m_document.profile();
    const std::optional<ReportOptions> options = askReportOptions(m_window, reportOptions(forFamilies));
    if (!options)
        return;
    m_title = options->title;
    try {
        printTeams(m_window, project, profile, *options);
    } catch (const std::exception& error) {
        showExportFailure(m_window, failureText(error));
    }
}

void ExportActions::copyTeams() {
    QGuiApplication::clipboard()->setText(teamsAsText(withTimesInForce(m_document.project())));
    // Teams that are sent out get played, so someone who keeps a season need not say so every week.
    const Project& project = m_document.project();
    const bool copiesOldRound =
        roundOnShow(project) && keepingOf(project, QDate::currentDate()).effect == Keeping::Effect::Adds;
    const bool keeps = keptCount(project.roster.season) > 0 && !copiesOldRound;
    Q_EMIT done(tr("Copied the teams.") + (keeps ? u' ' + keepShownTeams(m_document) : QString()));
}

} // namespace evensides
