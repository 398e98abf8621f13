#pragma once

#include "core/results/learning.h"

namespace evensides::cli {

/// Adds the games of these logs to the project, and brings its learnt ratings up to date. Throws InputError.
Learning takeInResults(Project& project, const QStringList& logs, QStringList& warnings);

} // namespace evensides::cli
