#pragma once

#include "ui/report/page_flow.h"
#include "ui/report/report.h"

/// What goes on the pages of each kind of report.
namespace evensides {

/// Takes no profile: the sheet cannot give away what it never sees.
void addFamilySheet(PageFlow& flow, const Roster& roster, const Lineup& lineup, bool teamPerPage);
void addOrganiserReport(PageFlow& flow, const Project& project, const Profile& profile, bool teamPerPage);
void addComparisonReport(PageFlow& flow, const Comparison& comparison);

/// Under a heading and a note, on one page: every setting that a run depends on, except the one that `sweep` varies.
void addSettings(PageFlow& flow, const QString& heading, const QString& note, const Project& project,
                 const std::optional<Sweep>& sweep = {});

/// Today, in the user's locale.
QString reportDate();

} // namespace evensides
