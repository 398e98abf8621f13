#include "ui/pages/players/cell_block.h"

#include <algorithm>
#include <optional>

namespace evensides {
namespace {

bool endsCell(QChar letter) {
    return letter == u'\t' || letter == u'\n' || letter == u'\r';
}

/// Where the quoted cell that starts here ends. A quote that does not close at a cell's end is ordinary text.
std::optional<qsizetype> quotedCellEnd(const QString& text, qsizetype start) {
    if (start >= text.size() || text[start] != u'"')
        return {};
    for (qsizetype quote = text.indexOf(u'"', start + 1); quote >= 0; quote = text.indexOf(u'"', quote + 2)) {
        if (quote + 1 == text.size() || endsCell(text[quote + 1]))
            return quote + 1;
        if (text[quote + 1] != u'"')
            break;
    }
    return {};
}

} // namespace

QString blockToClipboardText(const CellBlock& block) {
    QString text;
    for (QStringList row : block) {
        for (QString& cell : row) {
            if (cell.startsWith(u'"') || std::ranges::any_of(std::as_const(cell), endsCell))
                cell = u'"' + cell.replace(u'"', QStringLiteral("\"\"")) + u'"';
        }
        text += row.join(u'\t') + u'\n';
    }
    return text;
}

CellBlock blockFromClipboardText(const QString& text) {
    CellBlock block;
    QStringList row;
    for (qsizetype start = 0; start < text.size() || !row.isEmpty();) {
        const auto quotedEnd = quotedCellEnd(text, start);
        const qsizetype end =
            quotedEnd ? *quotedEnd : std::find_if(text.begin() + start, text.end(), endsCell) - text.begin();
        row.append(quotedEnd
                       ? text.mid(start + 1, end - start - 2).replace(QStringLiteral("\"\""), QStringLiteral("\""))
                       : text.mid(start, end - start));
        if (end == text.size() || text[end] != u'\t')
            block.append(std::exchange(row, {}));
        start = end + (QStringView(text).mid(end).startsWith(u"\r\n") ? 2 : 1);
    }
    return block;
}

} // namespace evensides
