#include "core/io/table/cell_format.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace evensides {
namespace {

using Kind = CellFormat::Kind;

QString clockText(qint64 seconds) {
    return QString::asprintf("%02lld:%02lld:%02lld", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

} // namespace

CellFormat builtInCellFormat(int id) {
    if (id == 9 || id == 10)
        return {Kind::Percent};
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47))
        return {Kind::Time};
    // 27 to 36 and 50 to 58 are the East Asian dates.
    const bool date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return {date ? Kind::Date : Kind::Number};
}

CellFormat customCellFormat(const QString& code) {
    static const QRegularExpression literals(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)");
    const QString letters = code.left(255).toLower().remove(literals);
    if (letters.contains(u'd') || letters.contains(u'y'))
        return {Kind::Date};
    if (letters.contains(u'h') || letters.contains(u's'))
        return {Kind::Time};
    if (letters.contains(u'm'))
        return {Kind::Date};
    if (letters.contains(u'%'))
        return {Kind::Percent};
    // Two zeros more often line up ratings than make a code.
    const bool padded = letters.size() > 2 && letters.count(u'0') == letters.size();
    return {Kind::Number, padded ? static_cast<int>(letters.size()) : 0};
}

QString numberCellText(double value, const CellFormat& format, bool countsFrom1904) {
    constexpr qint64 day = 24 * 3600;
    constexpr double endOf9999 = 2'958'466;
    if (format.kind == Kind::Percent)
        return QString::number(value * 100, 'g', 15) + u'%';
    if (format.kind == Kind::Number || !(value >= 0 && value < endOf9999))
        return QString::number(value, 'g', 15).rightJustified(value >= 0 ? format.digits : 0, u'0');
    const qint64 seconds = std::llround(value * day);
    if (format.kind == Kind::Time || seconds < day) {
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
