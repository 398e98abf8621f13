#pragma once

#include "core/roster/project.h"

#include <QJsonObject>

/// The steps between a project and its file.
namespace evensides::projectfile {

/// What is wrong with a project, and where.
struct Damage {
    enum class Cause { BadValue, UnknownId, Repeated, WrongLength };
    Cause cause = Cause::BadValue;
    /// As in "players[3].ratings".
    QString place;
};

QJsonObject toJson(const Project& project);
/// Reads any format version up to today's. Checks shapes and types only. Throws Damage.
Project fromJson(const QJsonObject& json, int version);
/// Checks ids, lengths and ranges. Throws Damage.
void validate(const Project& project);

} // namespace evensides::projectfile
