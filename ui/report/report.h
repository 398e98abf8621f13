#pragma once

#include "core/compare/comparison.h"

#include <QByteArray>

class QWidget;

/// Reports as vector pages, on A4 or Letter as the user's settings have it and always dark on white. They need a
/// QApplication, which may be offscreen, and its thread.
namespace evensides {

struct ReportOptions {
    /// Plain text; empty for a general one.
    QString title;
    /// Only names, in alphabetical order: nothing that reveals a rating, rank, request or rule.
    bool forFamilies = false;
    /// Every team starts a page.
    bool teamPerPage = false;
    /// Ends the organiser's report, or that of a comparison, with the statistician's measures and the method.
    bool appendix = false;
};

/// The project's lineup. Throws InputError if it has none.
QByteArray renderTeamsPdf(const Project& project, const Profile& profile, const ReportOptions& options);
QByteArray renderComparisonPdf(const Comparison& comparison, const ReportOptions& options);

/// Opens a preview of the same pages, from which they can be printed. Throws as `renderTeamsPdf` does.
void printTeams(QWidget* parent, const Project& project, const Profile& profile, const ReportOptions& options);

} // namespace evensides
