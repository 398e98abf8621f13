#pragma once

#include "core/rules/requirement.h"

namespace evensides {

enum class SettingGroup { Teams, Aims, Method, Columns };

/// One setting, as saving, validation, the fingerprint, the command line and the report know it.
struct Setting {
    Field field;
    SettingGroup group;
    FlagUsage flag;
    /// Translated.
    QString title;
    /// Whether it means anything for a project, whose report otherwise leaves it out. Null for always.
    bool (*applies)(const Project&) = nullptr;
    /// The format version that first saved it. Older files get the default, and it enters the fingerprint only when it
    /// differs from that, so that their teams are not out of date.
    int since = 2;
    /// Changing it makes the teams out of date.
    bool fingerprinted = true;
};

/// Every setting but the sizing and the skills' weights, which have shapes of their own. The fields point into
/// `settings`.
std::vector<Setting> settingTable(Settings& settings);
Fields fieldsOf(Settings& settings);

/// Translated plain text, with numbers in full, since a rounded setting would not give the same teams. Empty for a
/// list with nothing in it, and for what is not set.
QString shownValue(const Setting& setting, const Roster& roster);

} // namespace evensides
