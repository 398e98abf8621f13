#pragma once

#include "core/compare/comparison.h"
#include "core/io/export/csv_writer.h"
#include "ui/report/report.h"

#include <functional>

/// The one way in which the window and the command line write results. The suffix of the path chooses the format.
/// Files are replaced atomically. Only a PDF needs a QApplication, and its thread.
namespace evensides {

enum class ExportFormat { Csv, Workbook, Pdf, Text, Project, LpModel };

/// Without the dot.
QString exportSuffix(ExportFormat format);
std::optional<ExportFormat> exportFormatOf(const QString& path);

/// What is written, which decides the formats on offer.
enum class ExportSubject { Teams, TeamsForFamilies, Comparison, Rounds };

/// Throws InputError, with the suffixes that would do, unless the path's format can hold the subject.
ExportFormat requireExportFormat(const QString& path, ExportSubject subject);

struct ExportOptions {
    /// `forFamilies` holds for every format.
    ReportOptions report;
    CsvStyle csvStyle = CsvStyle::Comma;

    ExportSubject subject() const {
        return report.forFamilies ? ExportSubject::TeamsForFamilies : ExportSubject::Teams;
    }
};

/// Writes what `make` gives. A UserError of its own becomes a WriteError that names the file.
void writeExport(const QString& path, const std::function<QByteArray()>& make);

/// Both throw InputError as `requireExportFormat` does, and otherwise WriteError.
void exportTeams(const QString& path, const Project& project, const Profile& profile, const ExportOptions& options);
void exportComparison(const QString& path, const Comparison& comparison, const ExportOptions& options);

} // namespace evensides
