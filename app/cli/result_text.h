#pragma once

#include "core/compare/comparison.h"

/// Readable tables. They hold no timings, so that two runs can be compared line by line.
namespace evensides::cli {

/// `project` has the result's teams.
QString resultText(const Project& project, const FormResult& result, Goal goal);
/// The figure of a run, or of `presentTeams`; a dash for none.
QString measureText(const Measure& measure, int run);

/// Why a result has no teams.
QString failureText(const FormResult& result);

} // namespace evensides::cli
