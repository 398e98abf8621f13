#include "core/io/formula_guard.h"

#include <QRegularExpression>

namespace evensides {
namespace {

/// Readers drop spaces and quotes at the start of a cell. The text's own apostrophes are guarded too, so that they are
/// not taken for ours. East Asian spreadsheets also run the wide forms of the signs.
QRegularExpression formulaStart(const QString& guard) {
    return QRegularExpression(R"(((?:^|[,;|\t\r\n])[ "]*+))" + guard +
                              R"((?='*+[=+\-@\x{ff1d}\x{ff0b}\x{ff0d}\x{ff20}])|^)" + guard + R"((?='*+[\t\r\n]))");
}

} // namespace

QString guardFormulas(QString text) {
    static const QRegularExpression start = formulaStart({});
    return text.replace(start, QStringLiteral("\\1'"));
}

QString unguardFormulas(QString text) {
    static const QRegularExpression guarded = formulaStart(QStringLiteral("'"));
    return text.contains(u'\'') ? text.replace(guarded, QStringLiteral("\\1")) : text;
}

} // namespace evensides
