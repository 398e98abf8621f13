#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

/// What goes on the pages of each kind of report.
namespace evensides {

/// Takes no profile: the sheet cannot give away what it never sees.
void addFamilySheet(PageFlow& flow, const Roster& roster, const Lineup& lineup, bool teamPerPage);
void addOrganiserReport(PageFlow& flow, const Project& project, const Profile& profile, bool teamPerPage);
void addComparisonReport(PageFlow& flow, const Comparison& comparison);

/// Every setting that a run depends on, except the one that `sweep` varies.
void addSettings(PageFlow& flow, const Project& project, const std::optional<Sweep>& sweep = {});

/// Room for the usual settings, to keep them on one page.
constexpr double settingsHeight = 280;

/// Today, in the user's locale.
QString reportDate();

} // namespace evensides
