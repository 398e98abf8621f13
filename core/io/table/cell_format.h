#pragma once

#include <QString>

namespace evensides {

/// A workbook stores dates and times as numbers; only the cell's format tells them apart.
enum class CellFormat { Number, Date, Time };

CellFormat builtInCellFormat(int id);
/// From a format code such as "dd/mm/yyyy".
CellFormat customCellFormat(const QString& code);

/// A number with up to 15 digits and a decimal point, an ISO date, or hours, minutes and seconds.
QString numberCellText(double value, CellFormat format, bool countsFrom1904);

} // namespace evensides
