#pragma once

#include "core/io/table/table.h"

#include <optional>

namespace evensides {

struct CellNumber {
    enum class Form {
        Plain,
        /// "4 - Good", "Good (4)", "Level 4", "★★★★".
        Labelled,
        /// "185 cm", "85%", or 5'11" in inches.
        Measured,
        /// "4/5".
        OutOf,
        /// "12:30" in seconds.
        Duration,
        /// The middle of "3-4", "2-5 years" or "under 2"; 5 for "over 5".
        Range,
        Money
    };

    double value = 0;
    Form form = Form::Plain;
    /// The label, the unit, or what it is out of.
    QString words;
};

/// "3,5" and "3.5" are the same under either decimal mark; the mark decides what "1,250" and "1.250" are.
std::optional<CellNumber> readNumber(const QString& cell, QChar decimalMark = u'.');

struct DecimalGuess {
    QChar mark = u'.';
    /// A cell such as "1,250", where the file leaves the mark open.
    QString doubtful;
};
DecimalGuess guessDecimalMark(const SourceTable& table);

} // namespace evensides
