#pragma once

#include <QStringList>

#include <optional>

namespace evensides::cli {

enum class Command { Form, Compare, Inspect };

/// A flag's value as typed; empty where the flag was not given.
using FlagValue = std::optional<QString>;

struct ReadingFlags {
    FlagValue sheet, encoding, separator, headerRow, decimal, skills;
    QStringList roles, scales, lowerIsBetter, levels, raters, skipRows, keepRows;

    bool operator==(const ReadingFlags&) const = default;
};

struct SettingFlags {
    FlagValue teams, teamSize, sizes, basis, alpha, chemistry, tiers, method, embedding, reduce, seed, timeLimit;
    QStringList weights, features, diversity;
    bool mutualOnly = false;
};

struct RuleFlags {
    QStringList together, apart, pins, allows, quotas, spreads, strengthRanges;
};

struct OutputFlags {
    QStringList files;
    FlagValue title, csvStyle;
    bool forFamilies = false;
    bool teamPerPage = false;
    bool overwriteInput = false;
    bool json = false;
};

struct Arguments {
    Command command = Command::Form;
    QString file;
    QStringList links;
    ReadingFlags reading;
    SettingFlags settings;
    RuleFlags rules;
    FlagValue keep, mix, vary, threads;
    QStringList another;
    OutputFlags output;
    /// The help or the version, where that is all that was asked for.
    QString information;
};

/// Sorts the words into flags without judging their values. Throws InputError for bad usage.
Arguments parseArguments(int argc, const char* const* argv);

} // namespace evensides::cli
