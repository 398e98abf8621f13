#pragma once

#include <QString>

#include <optional>

/// What cells say in words, by the vocabulary.
namespace evensides {

/// Empty, or a way of saying so: "-", "n/a", "No Answer", a spreadsheet's error.
bool meansBlank(const QString& cell);
/// An answer to a request that names nobody: "none", "No", "anyone is fine".
bool meansNobody(const QString& cell);
/// Yes or no, as marks and in so many words.
std::optional<bool> meansYes(const QString& cell);
/// In or out, by words such as "confirmed" and "injured".
std::optional<bool> meansPlaying(const QString& cell);

/// A coach, a volunteer or the like, who is on the list but does not play.
bool meansStaff(const QString& cell);

/// The label of a row of totals or averages.
bool labelsSummary(const QString& cell);
/// The label of a row with each column's highest mark.
bool labelsFullMarks(const QString& cell);
/// The label of a row under the titles that says more about the columns: their dates, weights, or an example.
bool labelsColumnDetails(const QString& cell);

/// The heading of an explanation under the table.
bool labelsLegend(const QString& cell);

/// A place that is still free, or a printout's footer.
bool labelsNobody(const QString& cell);

/// "Team 2", "Equipo B".
bool labelsTeam(const QString& cell);
/// "Unassigned", "No team yet".
bool labelsNoTeam(const QString& cell);
/// What an export writes, in any language, in place of the team of those on the bench.
bool labelsBench(const QString& cell);
/// "Goalies", "U12 Girls".
bool labelsGroup(const QString& cell);
bool labelsReserves(const QString& cell);

/// A heading between players, such as those above or "Waitlist".
bool labelsSection(const QString& cell);

} // namespace evensides
