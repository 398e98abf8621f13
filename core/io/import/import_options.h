#pragma once

#include "core/roster/roster.h"

#include <array>

namespace evensides {

/// Corrections for one column. Whatever is left empty is guessed. All but `role` and `plays` make the column a skill.
struct ColumnChoice {
    std::optional<ColumnRole> role;
    /// The ends of the skill's scale.
    std::optional<double> minimum;
    std::optional<double> maximum;
    std::optional<bool> lowerIsBetter;
    /// For ratings given in words: the words from the weakest up.
    QStringList levels;
    /// Columns that share a skill name are several raters, and are averaged into that skill.
    QString skillName;
    /// Ratings that stand for none, such as 0 or 999. An empty list says that all count as written.
    std::optional<QList<double>> blanks;
    /// Whether the players who have such a cell play. It overrules what the words seem to say.
    QMap<QString, bool> plays;

    bool operator==(const ColumnChoice&) const = default;
};

/// What becomes of several rows that have the same name.
enum class RepeatedRows { Keep, Average, Sum, Last };
constexpr auto keywords(RepeatedRows) {
    return std::array{"keep", "average", "sum", "last"};
}

/// Corrections to how a file is read. Whatever is left empty is guessed.
struct ImportOptions {
    /// A workbook's sheet, by its name or its number from 1.
    QString sheet;
    /// Such as "UTF-8" or "windows-1250".
    QString encoding;
    std::optional<QChar> separator;
    /// The row of column titles, from 1; 0 where there is none.
    std::optional<int> headerRow;
    /// '.' or ','.
    std::optional<QChar> decimalMark;
    /// Exactly these columns are skills. Here and in `columns`, a column goes by its title or its number from 1.
    QStringList skills;
    QMap<QString, ColumnChoice> columns;
    /// Whether a row, counted from 1, is a player.
    QMap<int, bool> playerRows;
    std::optional<RepeatedRows> repeatedRows;
    /// Whether harsh and kind evaluators are brought to one level.
    std::optional<bool> levelRaters;
    /// The topics of questions that are not to be asked again.
    QStringList settled;

    bool operator==(const ImportOptions&) const = default;
};

struct ImportAnswer {
    QString text;
    /// To be laid over the options in force. Empty for the reading that is in force already.
    ImportOptions change;

    bool operator==(const ImportAnswer&) const = default;
};

/// Asked where two readings of a file are plausible and would give different teams.
struct ImportQuestion {
    /// The same whenever this is asked of the same columns, in any language.
    QString topic;
    QString text;
    /// The likeliest first.
    QList<ImportAnswer> answers;

    bool operator==(const ImportQuestion&) const = default;
};

} // namespace evensides
