#include "core/io/table/workbook.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QHash>
#include <QXmlStreamReader>

#include <algorithm>

namespace evensides {
namespace {

/// Moves to the next opening tag at any depth. No workbook has a DTD, and its entities could expand without end.
bool nextElement(QXmlStreamReader& xml) {
    while (!xml.atEnd()) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::DTD)
            throwDamagedWorkbook();
    }
    if (xml.hasError())
        throwDamagedWorkbook();
    return false;
}

/// Whatever its namespace prefix.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(const QString& text) {
    if (!text.contains(QLatin1String("_x")))
        return text;
    QString plain;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QStringView code = QStringView(text).mid(at, 7);
        bool escape = code.size() == 7 && code.startsWith(u"_x") && code.endsWith(u'_');
        const char16_t letter = escape ? code.sliced(2, 4).toUShort(&escape, 16) : u'\0';
        plain += escape ? QChar(letter) : text[at];
        at += escape ? 6 : 0;
    }
    return plain;
}

/// The text of a shared or inline string: its runs joined, without the phonetic guides.
QString readRichText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return unescaped(text);
}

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

/// From 0, for a reference such as "AB12".
qsizetype referencedColumn(const QString& reference) {
    qsizetype column = 0;
    for (const QChar letter : QStringView(reference).left(4)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * 26 + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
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
    while (nextElement(xml)) {
        if (xml.name() == u"workbookPr") {
            const QString flag = attribute(xml, u"date1904");
            m_countsFrom1904 = m_countsFrom1904 || flag == u"1" || flag == u"true";
        } else if (xml.name() == u"sheet" && relations.typeById.value(attribute(xml, u"id")) == u"worksheet") {
            m_sheets.append({unescaped(attribute(xml, u"name")), relations.partById.value(attribute(xml, u"id")),
                             attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive)});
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
            m_sharedStrings << readRichText(xml);
    }
}

void Workbook::readStyles(const QString& part) {
    const QByteArray bytes = m_archive.read(part);
    QXmlStreamReader xml(bytes);
    QHash<int, CellFormat> custom;
    while (!bytes.isEmpty() && nextElement(xml)) {
        if (xml.name() == u"numFmt") {
            custom.insert(attribute(xml, u"numFmtId").toInt(), customCellFormat(attribute(xml, u"formatCode")));
        } else if (xml.name() == u"cellXfs") {
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = attribute(xml, u"numFmtId").toInt();
                m_formats << custom.value(id, builtInCellFormat(id));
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

QString Workbook::readCell(QXmlStreamReader& xml, int& unsavedFormulas) const {
    const QString type = attribute(xml, u"t");
    const CellFormat format = m_formats.value(attribute(xml, u"s").toInt(), CellFormat::Number);
    QString value;
    bool formula = false;
    while (xml.readNextStartElement()) {
        formula = formula || xml.name() == u"f";
        if (xml.name() == u"v")
            value = unescaped(xml.readElementText());
        else if (xml.name() == u"is")
            value = readRichText(xml);
        else
            xml.skipCurrentElement();
    }
    if (value.isEmpty()) {
        unsavedFormulas += formula && type != u"str" ? 1 : 0;
        return {};
    }
    if (type == u"s") {
        const int index = value.toInt();
        if (index < 0 || index >= m_sharedStrings.size())
            throwDamagedWorkbook();
        return m_sharedStrings[index];
    }
    if (type == u"b")
        return value == u"0" || value == u"false" ? "FALSE" : "TRUE";
    bool numeric = type.isEmpty() || type == u"n";
    const double number = numeric ? value.toDouble(&numeric) : 0;
    return numeric ? numberCellText(number, format, m_countsFrom1904) : value;
}

SourceTable Workbook::readSheet(const QString& sheet, int rowLimit) {
    const Sheet& found = findSheet(sheet);
    QXmlStreamReader xml(m_archive.read(found.part));
    TableBuilder builder(rowLimit);
    constexpr int lastRow = 1 << 30;
    int row = 0;
    qsizetype column = -1;
    int unsavedFormulas = 0;
    qint64 letters = 0;
    // Rows and cells may leave out their references, and then follow the one before.
    while (nextElement(xml)) {
        if (xml.name() == u"row") {
            builder.endRow(row);
            row = std::max(row + 1, std::min(attribute(xml, u"r").toInt(), lastRow));
            column = -1;
        } else if (xml.name() == u"c") {
            const qsizetype referenced = referencedColumn(attribute(xml, u"r"));
            column = referenced >= 0 ? referenced : column + 1;
            const QString text = readCell(xml, unsavedFormulas);
            // One long shared string, used in every cell, is a small file and an enormous table.
            letters += text.size();
            if (letters > limits::bytes)
                throw InputError(Text::tr("The sheet holds more than %1 MB of text.").arg(limits::bytes >> 20));
            builder.setCell(column, text);
        }
    }
    builder.endRow(row);
    SourceTable table = builder.finish();
    table.sheet = found.name;
    if (unsavedFormulas > 0) {
        table.warnings << Text::tr("%n formula(s) had no saved value. Open the workbook and save it again.", nullptr,
                                   unsavedFormulas);
    }
    return table;
}

} // namespace evensides
