#pragma once

#include "ui/export/export_file.h"

/// Writes a season's rounds as `exportTeams` writes teams.
namespace evensides {

/// A CSV file holds one of the two; a workbook and a PDF hold both.
enum class RoundsOrder { ByRound, ByPlayer };

/// There must be rounds. Throws InputError as `requireExportFormat` does, and otherwise WriteError.
void exportRounds(const QString& path, const Project& project, RoundsOrder order, const ExportOptions& options);

} // namespace evensides
