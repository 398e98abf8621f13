#pragma once

#include "core/roster/roster.h"

/// Ratings as a user types and reads them in the window.
namespace evensides {

/// A number with a decimal point or a decimal comma, whatever the locale.
std::optional<double> typedNumber(const QString& text);

/// Takes a number on the skill's scale, one of its words or an unambiguous start of one; nothing or "-" is a blank.
/// Throws InputError with the reason for anything else.
Rating typedRating(const Skill& skill, const QString& text);

/// The skill's word for the rating, or else a local number with at most so many decimals. Empty for a blank.
QString shownRating(const Skill& skill, Rating rating, int decimals = 9);

/// "~3.2", or the nearest word.
QString shownEstimate(const Skill& skill, double estimate);

/// "1–5", written from the worst rating to the best.
QString shownScale(const Scale& scale);

} // namespace evensides
