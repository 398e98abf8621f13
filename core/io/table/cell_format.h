#pragma once

#include <QString>

namespace evensides {

/// A workbook stores dates, times, percentages and codes as plain numbers; only the cell's format tells them apart.
struct CellFormat {
    enum class Kind { Number, Percent, Date, Time };

    Kind kind = Kind::Number;
    /// Leading zeros make up this many digits, as in a postal code.
    int digits = 0;
    bool struckOut = false;
};

CellFormat builtInCellFormat(int id);
/// From a format code such as "dd/mm/yyyy".
CellFormat customCellFormat(const QString& code);

/// A number or percentage with up to 15 digits and a decimal point, an ISO date, or hours, minutes and seconds.
QString numberCellText(double value, const CellFormat& format, bool countsFrom1904);

} // namespace evensides
