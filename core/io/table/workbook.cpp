#include "core/io/table/workbook.h"

#include "core/io/table/compound_file.h"
#include "core/io/table/ods_workbook.h"
#include "core/io/table/xls_workbook.h"
#include "core/io/table/xlsx_workbook.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace evensides {

void throwDamagedWorkbook() {
    throw InputError(Text::tr("The workbook is damaged. Open it in a spreadsheet program and save it again."));
}

void throwLockedWorkbook() {
    throw InputError(Text::tr("It has a password. Open it in a spreadsheet program and save a copy without one."));
}

void throwNoWorkbook() {
    throw InputError(Text::tr("It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it."));
}

std::unique_ptr<Workbook> openWorkbook(const QByteArray& bytes) {
    if (isCompoundFile(bytes))
        return openXls(bytes);
    if (!bytes.startsWith("PK\x03\x04") && !bytes.startsWith("PK\x05\x06"))
        return {};
    ZipArchive archive(bytes);
    if (archive.contains("Index/Document.iwa") || archive.contains("Index.zip"))
        throw InputError(Text::tr("It is a Numbers file. In Numbers, use File > Export To > Excel."));
    if (archive.contains("encrypted-package"))
        throwLockedWorkbook();
    return archive.contains("content.xml") ? openOds(archive) : openXlsx(std::move(archive));
}

QList<qsizetype> Workbook::listedTabs() const {
    if (m_tabs.isEmpty())
        throwDamagedWorkbook();
    QList<qsizetype> tabs(m_tabs.size());
    std::iota(tabs.begin(), tabs.end(), 0);
    std::stable_partition(tabs.begin(), tabs.end(), [&](qsizetype tab) { return !m_tabs[tab].hidden; });
    return tabs;
}

QStringList Workbook::sheetNames() const {
    QStringList names;
    for (const qsizetype tab : listedTabs())
        names << m_tabs[tab].name;
    return names;
}

qsizetype Workbook::findTab(const QString& sheet) const {
    const QList<qsizetype> tabs = listedTabs();
    for (const qsizetype tab : tabs) {
        if (sheet.isEmpty() || m_tabs[tab].name.compare(sheet, Qt::CaseInsensitive) == 0)
            return tab;
    }
    if (const int number = sheet.toInt(); number >= 1 && number <= tabs.size())
        return tabs[number - 1];
    throw InputError(Text::tr("It has no sheet “%1”. Its sheets are: %2.").arg(sheet, sheetNames().join(", ")));
}

SourceTable Workbook::readSheet(const QString& sheet, int rowLimit) {
    const qsizetype tab = findTab(sheet);
    SheetBuilder builder(rowLimit);
    readCells(tab, builder);
    SourceTable table = builder.finish();
    table.sheet = m_tabs.at(tab).name;
    table.hidden = m_tabs.at(tab).hidden;
    table.inFront = m_tabs.at(tab).inFront && tab > 0;
    return table;
}

} // namespace evensides
