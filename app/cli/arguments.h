#pragma once

#include <QHash>
#include <QStringList>

#include <optional>

namespace evensides::cli {

enum class Command { Form, Compare, Inspect, Rounds, Rate };

/// A flag's value as typed; empty where the flag was not given.
using FlagValue = std::optional<QString>;

struct ReadingFlags {
    FlagValue sheet, encoding, separator, headerRow, decimal, skills, repeatedRows, levelRaters;
    QStringList roles, scales, lowerIsBetter, higherIsBetter, levels, raters, blanks, plays, sitsOut, skipRows,
        keepRows;

    bool operator==(const ReadingFlags&) const = default;
};

/// By the flag's name, its values in the order in which they were given.
using FlagValues = QHash<QString, QStringList>;

struct SettingFlags {
    FlagValue teams, teamSize, sizes;
    QStringList weights, divisionTeams;
    /// Those of `settingTable` and `jobKinds`.
    FlagValues tabled;
};

struct OutputFlags {
    QStringList files;
    FlagValue title, csvStyle, order;
    bool forFamilies = false;
    bool teamPerPage = false;
    bool appendix = false;
    bool overwriteInput = false;
    bool json = false;
};

struct Arguments {
    Command command = Command::Form;
    QString file;
    QStringList links;
    QStringList results;
    FlagValue roster;
    ReadingFlags reading;
    SettingFlags settings;
    FlagValues rules;
    FlagValue keep, mostMoves, vary, rounds, threads;
    QStringList history, mix, another;
    OutputFlags output;
    /// The help or the version, where that is all that was asked for.
    QString information;
};

/// Sorts the words into flags without judging their values. Throws InputError for bad usage.
Arguments parseArguments(const std::vector<std::string>& words);

} // namespace evensides::cli
