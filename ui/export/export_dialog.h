#pragma once

#include "ui/export/export_file.h"

namespace evensides {

struct ExportTarget {
    /// Ends in the format's suffix.
    QString path;
    ExportOptions options;
};

/// Asks where to write a file, starting beside `source` with `stem` as the name. The dialog's file types offer the
/// variants: CSV with commas or semicolons, and for families a PDF page per team, a CSV file or a workbook. Empty if
/// the user cancels.
std::optional<ExportTarget> askExportTarget(QWidget* parent, ExportFormat format, const ExportOptions& options,
                                            const QString& source, const QString& stem);

/// Shows plain text.
void showExportFailure(QWidget* parent, const QString& message);

} // namespace evensides
