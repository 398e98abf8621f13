#include "core/io/table/cell_format.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace evensides {
namespace {

QString clockText(qint64 seconds) {
    return QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace

CellFormat builtInCellFormat(int id) {
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return CellFormat::Time;
    // 27 to 36 and 50 to 58 are the East Asian dates.
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return date ? CellFormat::Date : CellFormat::Number;
}

CellFormat customCellFormat(const QString& code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    const QString letters = code.left(255).toLower().remove(literals);
    if (letters.contains(u'd') || letters.contains(u'y'))
        return CellFormat::Date;
    if (letters.contains(u'h') || letters.contains(u's'))
        return CellFormat::Time;
    return letters.contains(u'm') ? CellFormat::Date : CellFormat::Number;
}

QString numberCellText(double value, CellFormat format, bool countsFrom1904) {
    constexpr qint64 day = 24 * 3600;
    constexpr double endOf9999 = 2'958'466;
    if (format == CellFormat::Number || !(value >= 0 && value < endOf9999))
        return QString::number(value, 'g', 15);
    const qint64 seconds = std::llround(value * day);
    if (format == CellFormat::Time || seconds < day) {
        const qint64 hundredths = std::llround(value * day * 100);
        return clockText(hundredths / 100) +
               (hundredths % 100 == 0 ? QString() : QString::asprintf(".%02lld", hundredths % 100));
    }
    // The 1900 system counts a 29 February 1900 that never was.
    const QDate origin = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, value < 60 ? 31 : 30);
    const QString date = origin.addDays(seconds / day).toString(Qt::ISODate);
    return seconds % day == 0 ? date : date + u' ' + clockText(seconds % day);
}

} // namespace evensides
