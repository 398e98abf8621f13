#pragma once

#include "core/compare/comparison.h"

#include <QJsonObject>

/// The keys are described in docs/command-line.md. `project` has the run's settings, and `warnings` are those of
/// reading it.
namespace evensides::cli {

QJsonObject resultJson(const Project& project, const FormResult& result, const QStringList& warnings);
/// For families: who is on which team, and no more.
QJsonObject publicResultJson(const Project& project, const FormResult& result);
QJsonObject comparisonJson(const Comparison& comparison, const QStringList& warnings);

} // namespace evensides::cli
