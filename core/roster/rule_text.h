#pragma once

#include "core/roster/project.h"

namespace evensides {

/// The rule as one translated plain-text sentence, with the names of its players and teams.
QString describeRule(const RuleTerms& terms, const Project& project);
/// The team sizes as such a sentence. Throws InputError as `teamSizes` does.
QString describeSizes(const Project& project);
QString describeLock(PlayerId player, const Project& project);

} // namespace evensides
