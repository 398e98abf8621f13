#pragma once

#include "ui/charts/teams_in_view.h"
#include "ui/report/page_flow.h"
#include "ui/report/report.h"

/// What goes on the pages of each kind of report.
namespace evensides {

/// Takes no profile: the sheet cannot give away what it never sees.
void addFamilySheet(PageFlow& flow, const Roster& roster, const Lineup& lineup, bool teamPerPage);
void addOrganiserReport(PageFlow& flow, const Project& project, const Profile& profile, const ReportOptions& options);
void addComparisonReport(PageFlow& flow, const Comparison& comparison, bool appendix);

/// These three are parts of the organiser's report.
void addTeams(PageFlow& flow, const TeamsInView& teams, bool teamPerPage);
void addRulesAndJobs(PageFlow& flow, const TeamsInView& teams);
/// Who cannot make their team's time, and which wishes for a team were granted. Nothing without those jobs.
void addTimesAndWishes(PageFlow& flow, const TeamsInView& teams);

/// Under a heading and a note, on one page: the settings that a run depends on, except the one that `sweep` varies and
/// those of the network.
void addSettings(PageFlow& flow, const QString& heading, const QString& note, const Project& project,
                 const std::optional<Sweep>& sweep = {});
/// Starts a page with the appendix's heading and the settings of the network.
void startAppendix(PageFlow& flow, const Project& project, const std::optional<Sweep>& sweep = {});

/// Today, in the user's locale.
QString reportDate();

} // namespace evensides
