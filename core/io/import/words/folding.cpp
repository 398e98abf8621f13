#include "core/io/import/words/folding.h"

#include "core/io/formula_guard.h"

#include <QRegularExpression>

namespace evensides {

QString foldTitle(QStringView title) {
    QString parted;
    QChar before;
    for (const QChar letter : title.left(400)) {
        if ((before.isLower() && letter.isUpper()) || (before.isLetter() && letter.isDigit()))
            parted += u' ';
        parted += letter;
        before = letter;
    }
    return foldText(parted.endsWith(u'#') ? parted + "number" : parted);
}

QString cleanCell(const QString& cell) {
    QString text = cell;
    if (!isPlainAscii(text)) {
        static const QRegularExpression invisible(
            R"(\x1b\[[0-9;]*m|[\x00-\x08\x0e-\x1f\x7f\x{ad}\x{200b}\x{200e}\x{200f}\x{202a}-\x{202e}\x{2060}\x{feff}])");
        static const QRegularExpression fixedSpace(R"([\x{a0}\x{2007}\x{202f}])");
        text = text.remove(invisible).replace(fixedSpace, " ").normalized(QString::NormalizationForm_C);
    }
    text = unguardFormulas(text.trimmed()).trimmed();
    // How some exports protect leading zeros.
    if (text.size() > 2 && text.startsWith(u"=\"") && text.endsWith(u'"') && text.count(u'"') == 2)
        return text.sliced(2, text.size() - 3).trimmed();
    return text;
}

} // namespace evensides
