#pragma once

#include "ui/report/report.h"

#include <optional>

namespace evensides {

/// Asks for the title of a report and, unless it is for families, whether it gets the appendix, which is remembered
/// between starts. Empty if the user cancels.
std::optional<ReportOptions> askReportOptions(QWidget* parent, ReportOptions options);

} // namespace evensides
