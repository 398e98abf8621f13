#pragma once

#include "core/io/attendance/mentions.h"

/// What the words and emoji of a chat say about coming.
namespace evensides::attendance {

/// Of a remark, or of a whole message: "sorry, can't make it", "in 👍".
std::optional<Reply> replyIn(const QString& text);
/// By emoji alone, or by being struck out.
std::optional<Reply> replyInMarks(const QString& text);
/// Of the heading over some names: "Reserves", "Out (2)".
std::optional<Reply> replyOfHeading(const QString& text);

/// The words after a name start like this, and unlike a surname: "is out", "GK", "paid".
bool startsRemark(const QString& text);
/// Without emoji, and without the marks and brackets at its ends.
QString withoutDecoration(const QString& text);

} // namespace evensides::attendance
