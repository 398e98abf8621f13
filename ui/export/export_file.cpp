#include "ui/export/export_file.h"

#include "core/advice/division_teams.h"
#include "core/io/atomic_file.h"
#include "core/io/export/figure_sheets.h"
#include "core/io/export/roster_sheet.h"
#include "core/io/export/team_lists.h"
#include "core/io/export/workbook_writer.h"
#include "core/io/project/project_file.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QFileInfo>

#include <array>

namespace evensides {
namespace {

QList<ExportFormat> formatsFor(ExportSubject subject) {
    QList<ExportFormat> formats{ExportFormat::Csv, ExportFormat::Workbook, ExportFormat::Pdf};
    if (subject != ExportSubject::Comparison)
        formats.append(ExportFormat::Text);
    if (subject == ExportSubject::Teams || subject == ExportSubject::Rounds)
        formats.append(ExportFormat::Project);
    if (subject == ExportSubject::Teams)
        formats.append(ExportFormat::LpModel);
    return formats;
}

QByteArray teamsWorkbook(const Project& project, const Profile& profile, bool forFamilies) {
    if (forFamilies)
        return toWorkbook({publicRosterSheet(project), publicTeamsSheet(project)});
    const Assessment assessment = assess(project, profile, project.lineup);
    return toWorkbook(
        {rosterSheet(project), teamsSheet(project, profile, assessment), summarySheet(project, profile, assessment)});
}

QByteArray teamsBytes(ExportFormat format, const Project& project, const Profile& profile,
                      const ExportOptions& options) {
    const bool forFamilies = options.report.forFamilies;
    switch (format) {
    case ExportFormat::Workbook:
        return teamsWorkbook(withTimesInForce(project), profile, forFamilies);
    case ExportFormat::Pdf:
        return renderTeamsPdf(project, profile, options.report);
    case ExportFormat::Text:
        return teamsAsText(withTimesInForce(project)).toUtf8();
    case ExportFormat::Project:
        return serializeProject(project);
    case ExportFormat::LpModel:
        return exportLpModel(project, profile);
    case ExportFormat::Csv:
        break;
    }
    const Project shown = withTimesInForce(project);
    return toCsv(forFamilies ? publicRosterSheet(shown) : rosterSheet(shown), options.csvStyle);
}

} // namespace

QString exportSuffix(ExportFormat format) {
    constexpr std::array suffixes{"csv", "xlsx", "pdf", "txt", "evensides", "lp"};
    return QLatin1String(suffixes[static_cast<std::size_t>(format)]);
}

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    for (const ExportFormat format : formatsFor(ExportSubject::Teams)) {
        if (suffix == exportSuffix(format))
            return format;
    }
    return {};
}

ExportFormat requireExportFormat(const QString& path, ExportSubject subject) {
    const auto format = exportFormatOf(path);
    const QList<ExportFormat> offered = formatsFor(subject);
    if (format && offered.contains(*format))
        return *format;
    QStringList suffixes;
    for (const ExportFormat each : offered)
        suffixes.append(u'.' + exportSuffix(each));
    const QString message = format && subject == ExportSubject::TeamsForFamilies
                                ? Text::tr("%1 would reveal the ratings. For families, use one of: %2")
                                : Text::tr("The name %1 must end in one of: %2");
    throw InputError(message.arg(QDir::toNativeSeparators(path), suffixes.join(u' ')));
}

void writeExport(const QString& path, const std::function<QByteArray()>& make) {
    QByteArray bytes;
    try {
        bytes = make();
    } catch (const UserError& error) {
        throw WriteError(Text::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), error.message()));
    }
    writeAtomically(path, bytes);
}

void exportTeams(const QString& path, const Project& project, const Profile& profile, const ExportOptions& options) {
    const ExportFormat format = requireExportFormat(path, options.subject());
    writeExport(path, [&] { return teamsBytes(format, project, profile, options); });
}

void exportComparison(const QString& path, const Comparison& comparison, const ExportOptions& options) {
    const ExportFormat format = requireExportFormat(path, ExportSubject::Comparison);
    writeExport(path, [&] {
        if (format == ExportFormat::Pdf)
            return renderComparisonPdf(comparison, options.report);
        const Sheet sheet = comparisonSheet(comparison);
        return format == ExportFormat::Csv ? toCsv(sheet, options.csvStyle) : toWorkbook({sheet});
    });
}

} // namespace evensides
