#include "ui/report/report.h"

#include "core/advice/division_teams.h"
#include "core/roster/player_search.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/charts/glyph_watch.h"
#include "ui/report/page_output.h"
#include "ui/report/sections.h"

#include <QDate>
#include <QLocale>
#include <QMessageBox>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QTimer>

namespace evensides {
namespace {

QString titleOr(const QString& title, const QString& general) {
    return title.trimmed().isEmpty() ? general : title.simplified();
}

/// Holds copies, because a run may change the document while the preview is open.
Report teamsReport(const Project& project, const Profile& profile, const ReportOptions& options) {
    if (project.lineup.isEmpty())
        throw InputError(Text::tr("There are no teams yet."));
    return {titleOr(options.title, Text::tr("Teams")), [project, profile, options](PageFlow& flow) {
                if (options.forFamilies)
                    addFamilySheet(flow, project.roster, withTimesInForce(project).lineup, options.teamPerPage);
                else
                    addOrganiserReport(flow, withDistinctNames(project), profile, options);
            }};
}

} // namespace

QString reportDate() {
    return QLocale().toString(QDate::currentDate(), QLocale::LongFormat);
}

QByteArray renderTeamsPdf(const Project& project, const Profile& profile, const ReportOptions& options) {
    return renderPdf(teamsReport(project, profile, options));
}

QByteArray renderComparisonPdf(const Comparison& comparison, const ReportOptions& options) {
    return renderPdf({titleOr(options.title, Text::tr("Comparison")),
                      [&](PageFlow& flow) { addComparisonReport(flow, comparison, options.appendix); }});
}

void printTeams(QWidget* parent, const Project& project, const Profile& profile, const ReportOptions& options) {
    const Report report = teamsReport(project, profile, options);
    QPrinter printer(QPrinter::HighResolution);
    setUpPages(printer);
    QPrintPreviewDialog dialog(&printer, parent);
    dialog.setWindowTitle(Text::tr("Print preview"));
    dialog.resize(860, 660);
    bool printed = true;
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog,
                     [&](QPrinter* target) { printed = print(report, *target); });
    // The preview paints its pages as it opens, so the warning comes before any paper is spent.
    const GlyphWatch glyphs;
    QTimer::singleShot(0, &dialog, [&] { warnOfMissingGlyphs(&dialog, glyphs); });
    if (dialog.exec() == QDialog::Accepted && !printed)
        QMessageBox::warning(parent, Text::tr("Print"),
                             Text::tr("Nothing was printed. Check the printer or the file."));
}

} // namespace evensides
