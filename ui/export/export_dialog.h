#pragma once

#include "ui/export/export_file.h"

namespace evensides {

struct ExportTarget {
    /// Ends in the format's suffix.
    QString path;
    ExportOptions options;
};

/// Where the last export went, if that folder is still there; otherwise beside `source`, which may be empty.
QString exportFolder(const QString& source);
void rememberExportFolder(const QString& exportedFile);

/// Asks where to write a file, starting in `exportFolder` with `stem` as the name; for a PDF, `askReportOptions` comes
/// first. The dialog's file types offer the variants: CSV with commas or semicolons, and for families a PDF page per
/// team, a CSV file or a workbook. Empty if the user cancels.
std::optional<ExportTarget> askExportTarget(QWidget* parent, ExportFormat format, ExportOptions options,
                                            const QString& source, const QString& stem);

/// Shows plain text.
void showExportFailure(QWidget* parent, const QString& message);

} // namespace evensides
