#pragma once

#include "core/roster/roster.h"

namespace evensides {

/// Corrections for one column. Whatever is left empty is guessed. All but `role` make the column a skill.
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

    bool operator==(const ColumnChoice&) const = default;
};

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

    bool operator==(const ImportOptions&) const = default;
};

} // namespace evensides
