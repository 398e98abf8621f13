#pragma once

#include "core/roster/project.h"

#include <QJsonObject>

#include <array>

/// The steps between a project and its file.
namespace evensides::projectfile {

/// What is wrong with a project, and where.
struct Damage {
    enum class Cause { BadValue, UnknownId, Repeated, WrongLength };
    Cause cause = Cause::BadValue;
    /// As in "players[3].ratings".
    QString place;
};

/// The kinds of rule, in the order of `RuleTerms`.
inline constexpr std::array ruleKinds{"together", "apart", "pin", "allow", "quota", "spread", "strength-range"};

QJsonObject toJson(const Project& project);
/// Checks shapes and types only. Throws Damage.
Project fromJson(const QJsonObject& json);
/// Checks ids, lengths and ranges. Throws Damage.
void validate(const Project& project);

} // namespace evensides::projectfile
