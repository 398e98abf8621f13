#include "ui/export/export_rounds.h"

#include "core/io/export/round_sheets.h"
#include "core/io/export/workbook_writer.h"
#include "core/io/project/project_file.h"
#include "ui/report/rounds_report.h"

namespace evensides {
namespace {

QByteArray roundsBytes(ExportFormat format, const Project& project, RoundsOrder order, const ExportOptions& options) {
    const Roster& roster = project.roster;
    switch (format) {
    case ExportFormat::Workbook:
        return toWorkbook({roundsSheet(roster), roundsByPlayerSheet(roster)});
    case ExportFormat::Pdf:
        return renderRoundsPdf(roster, options.report.title);
    case ExportFormat::Text:
        return roundsAsText(roster).toUtf8();
    case ExportFormat::Project:
        return serializeProject(project);
    default:
        return toCsv(order == RoundsOrder::ByRound ? roundsSheet(roster) : roundsByPlayerSheet(roster),
                     options.csvStyle);
    }
}

} // namespace

void exportRounds(const QString& path, const Project& project, RoundsOrder order, const ExportOptions& options) {
    const ExportFormat format = requireExportFormat(path, ExportSubject::Rounds);
    writeExport(path, [&] { return roundsBytes(format, project, order, options); });
}

} // namespace evensides
