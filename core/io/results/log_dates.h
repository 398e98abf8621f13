#pragma once

#include "core/io/results/log_rows.h"

namespace evensides::results {

/// One date per row. Whether the day or the month comes first is settled for the whole column. A column that mostly
/// holds something else, such as "Week 3", gives no dates and a warning; one bad date among good ones throws
/// InputError.
QList<QDate> readLogDates(const Log& log, QStringList& warnings);

} // namespace evensides::results
