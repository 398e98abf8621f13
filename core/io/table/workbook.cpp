#include "core/io/table/workbook.h"

#include "core/io/table/xml_reading.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QHash>

#include <algorithm>

namespace evensides {
namespace {

using xlsx::attribute;
using xlsx::isTrue;
using xlsx::nextElement;
using xlsx::readRichText;
using xlsx::unescaped;

struct Relations {
    QHash<QString, QString> partById;
    /// By the last word of the type, such as "styles".
    QHash<QString, QString> partByType;
    QHash<QString, QString> typeById;
};

Relations readRelations(ZipArchive& archive, const QString& part) {
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QByteArray bytes = archive.read(folder + "_rels/" + part.sliced(folder.size()) + ".rels");
    Relations relations;
    QXmlStreamReader xml(bytes);
    while (!bytes.isEmpty() && nextElement(xml)) {
        const QString target = attribute(xml, u"Target");
        const QString path = QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : folder + target);
        const QString type = attribute(xml, u"Type").section(u'/', -1);
        relations.partById.insert(attribute(xml, u"Id"), path);
        relations.typeById.insert(attribute(xml, u"Id"), type);
        relations.partByType.insert(type, path);
    }
    return relations;
}

/// Reads a font to its end.
bool isStruckOut(QXmlStreamReader& xml) {
    bool struck = false;
    for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
        const QString value = attribute(xml, u"val");
        struck = struck || (xml.name() == u"strike" && (value.isEmpty() || isTrue(value)));
    }
    return struck;
}

void refuseOtherArchives(const ZipArchive& archive, const QString& mainPart) {
    if (archive.contains("content.xml"))
        throw InputError(Text::tr("It is an OpenDocument file. In LibreOffice, use File > Save As and choose .xlsx."));
    if (archive.contains("Index/Document.iwa") || archive.contains("Index.zip"))
        throw InputError(Text::tr("It is a Numbers file. In Numbers, use File > Export To > Excel."));
    if (mainPart.endsWith(".bin"))
        throw InputError(Text::tr("It is a binary workbook. In Excel, use File > Save As and choose .xlsx."));
    if (!archive.contains(mainPart) || mainPart.startsWith("word/") || mainPart.startsWith("ppt/"))
        throw InputError(Text::tr("It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it."));
}

} // namespace

Workbook::Workbook(const QByteArray& bytes) : m_archive(bytes) {
    const QString mainPart = readRelations(m_archive, {}).partByType.value("officeDocument", "xl/workbook.xml");
    refuseOtherArchives(m_archive, mainPart);
    const Relations relations = readRelations(m_archive, mainPart);
    QXmlStreamReader xml(m_archive.read(mainPart));
    int tab = 0;
    int frontTab = 0;
    while (nextElement(xml)) {
        if (xml.name() == u"workbookPr") {
            m_shared.countsFrom1904 = m_shared.countsFrom1904 || isTrue(attribute(xml, u"date1904"));
        } else if (xml.name() == u"workbookView") {
            frontTab = attribute(xml, u"activeTab").toInt();
        } else if (xml.name() == u"sheet") {
            const QString id = attribute(xml, u"id");
            if (relations.typeById.value(id) == u"worksheet") {
                m_sheets.append({.name = unescaped(attribute(xml, u"name")),
                                 .part = relations.partById.value(id),
                                 .hidden = attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive),
                                 .inFront = tab == frontTab && tab > 0});
            }
            ++tab;
        }
    }
    if (m_sheets.isEmpty())
        throwDamagedWorkbook();
    std::stable_partition(m_sheets.begin(), m_sheets.end(), [](const Sheet& sheet) { return !sheet.hidden; });
    readSharedStrings(relations.partByType.value("sharedStrings", "xl/sharedStrings.xml"));
    readStyles(relations.partByType.value("styles", "xl/styles.xml"));
}

QStringList Workbook::sheetNames() const {
    QStringList names;
    for (const Sheet& sheet : m_sheets)
        names << sheet.name;
    return names;
}

void Workbook::readSharedStrings(const QString& part) {
    const QByteArray bytes = m_archive.read(part);
    QXmlStreamReader xml(bytes);
    while (!bytes.isEmpty() && nextElement(xml)) {
        if (xml.name() == u"si")
            m_shared.strings << readRichText(xml);
    }
}

void Workbook::readStyles(const QString& part) {
    const QByteArray bytes = m_archive.read(part);
    QXmlStreamReader xml(bytes);
    QHash<int, CellFormat> custom;
    QList<bool> struckFonts;
    while (!bytes.isEmpty() && nextElement(xml)) {
        if (xml.name() == u"numFmt") {
            custom.insert(attribute(xml, u"numFmtId").toInt(), customCellFormat(attribute(xml, u"formatCode")));
        } else if (xml.name() == u"font") {
            struckFonts << isStruckOut(xml);
        } else if (xml.name() == u"cellXfs") {
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = attribute(xml, u"numFmtId").toInt();
                m_shared.formats << custom.value(id, builtInCellFormat(id));
                m_shared.formats.back().struckOut = struckFonts.value(attribute(xml, u"fontId").toInt());
            }
        }
    }
}

const Workbook::Sheet& Workbook::findSheet(const QString& sheet) const {
    for (const Sheet& candidate : m_sheets) {
        if (sheet.isEmpty() || candidate.name.compare(sheet, Qt::CaseInsensitive) == 0)
            return candidate;
    }
    if (const int number = sheet.toInt(); number >= 1 && number <= m_sheets.size())
        return m_sheets[number - 1];
    throw InputError(Text::tr("It has no sheet “%1”. Its sheets are: %2.").arg(sheet, sheetNames().join(", ")));
}

SourceTable Workbook::readSheet(const QString& sheet, int rowLimit) {
    const Sheet& found = findSheet(sheet);
    SourceTable table = xlsx::readWorksheet(m_archive.read(found.part), m_shared, rowLimit);
    table.sheet = found.name;
    table.hidden = found.hidden;
    table.inFront = found.inFront;
    return table;
}

} // namespace evensides
