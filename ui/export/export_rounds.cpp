#include "ui/export/export_rounds.h"

#include "core/io/atomic_file.h"
#include "core/io/export/round_sheets.h"
#include "core/io/export/workbook_writer.h"
#include "core/io/project/project_file.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/report/rounds_report.h"

#include <QDir>

namespace evensides {
namespace {

QByteArray roundsBytes(ExportFormat format, const Project& project, RoundsOrder order, const ExportOptions& options) {
    const Roster& roster = project.roster;
    switch (format) {
    case ExportFormat::Workbook:
        return toWorkbook({sheetByRound(roster), sheetByPlayer(roster)});
    case ExportFormat::Pdf:
        return renderRoundsPdf(roster, options.report.title);
    case ExportFormat::Text:
        return roundsAsText(roster).toUtf8();
    case ExportFormat::Project:
        return serializeProject(project);
    default:
        return toCsv(order == RoundsOrder::ByRound ? sheetByRound(roster) : sheetByPlayer(roster), options.csvStyle);
    }
}

} // namespace

ExportFormat requireRoundsFormat(const QString& path) {
    const auto format = exportFormatOf(path);
    if (!format || format == ExportFormat::LpModel) {
        throw InputError(Text::tr("The name %1 must end in one of: %2")
                             .arg(QDir::toNativeSeparators(path), QStringLiteral(".csv .xlsx .pdf .txt .evensides")));
    }
    return *format;
}

void exportRounds(const QString& path, const Project& project, RoundsOrder order, const ExportOptions& options) {
    const ExportFormat format = requireRoundsFormat(path);
    QByteArray bytes;
    try {
        bytes = roundsBytes(format, project, order, options);
    } catch (const UserError& error) {
        throw WriteError(Text::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), error.message()));
    }
    writeAtomically(path, bytes);
}

} // namespace evensides
