#pragma once

#include "core/compare/comparison.h"

#include <QJsonObject>

namespace evensides::cli {

/// The keys are described in docs/command-line.md. `warnings` are those of reading the project.
QJsonObject comparisonJson(const Comparison& comparison, const QStringList& warnings);
/// Readable tables, without timings.
QString comparisonText(const Comparison& comparison);

} // namespace evensides::cli
