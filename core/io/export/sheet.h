#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace evensides {

/// What a CSV file or a worksheet shows in one place.
struct SheetCell {
    enum class Style { Plain, Heading, Figure, Estimate };

    /// For a number: as written, with either decimal mark.
    QString text;
    /// Set where the cell is a number.
    std::optional<double> number;
    Style style = Style::Plain;

    static SheetCell heading(const QString& text) { return {text, {}, Style::Heading}; }
    static SheetCell count(qsizetype count) { return {QString::number(count), static_cast<double>(count)}; }
    /// A computed number; a blank if there is none.
    static SheetCell figure(std::optional<double> value, Style style = Style::Figure) {
        return value ? SheetCell{QString::number(*value, 'g', 6), value, style} : SheetCell{};
    }
};

using SheetRow = QList<SheetCell>;

struct Sheet {
    QString name;
    QList<SheetRow> rows;
    /// The first row holds the titles of all columns, so it may be frozen and filtered by.
    bool isTable = false;
};

} // namespace evensides
