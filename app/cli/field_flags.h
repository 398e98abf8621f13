#pragma once

#include "core/rules/requirement.h"

/// From the text after a flag to the fields of a rule or a setting. Whatever cannot be read throws InputError.
namespace evensides::cli {

/// The text lists the fields in order, with ":" before limits and "=" before any other. An optional team at the start
/// may be left out.
void readFields(const Fields& fields, const FlagUsage& usage, const QString& text, const Project& project,
                QStringList& warnings);

/// Each value is a title, or several with commas. "none" forgets those before it, unless a column has that title.
QList<ColumnId> columnsNamed(const Roster& roster, const char* flagName, const QStringList& values);

} // namespace evensides::cli
