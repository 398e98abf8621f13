#pragma once

#include "core/compare/comparison.h"

#include <QJsonObject>

/// The keys are described in docs/command-line.md.
namespace evensides::cli {

template <class Number>
QJsonValue orNull(const std::optional<Number>& number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

/// `project` has the run's settings, and `warnings` are those of reading it.
QJsonObject resultJson(const Project& project, const FormResult& result, const QStringList& warnings);
/// Adds to `resultJson` each of two teams' chance of winning, if there is one.
QJsonObject withChances(QJsonObject json, std::optional<double> chanceOfFirst);
/// For families: who is on which team, and no more.
QJsonObject publicResultJson(const Project& project, const FormResult& result);

} // namespace evensides::cli
