#include "core/io/table/xlsx_workbook.h"

#include "core/io/table/cell_format.h"
#include "core/io/table/xml_reading.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QHash>

#include <algorithm>

namespace evensides {
namespace {

using markup::attribute;
using markup::isTrue;
using markup::nextElement;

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

/// From 0, for a reference such as "AB12"; -1 for none.
qsizetype referencedColumn(const QString& reference) {
    qsizetype column = 0;
    for (const QChar letter : QStringView(reference).left(4)) {
        if (letter >= u'A' && letter <= u'Z')
            column = column * 26 + (letter.unicode() - u'A' + 1);
    }
    return column - 1;
}

int referencedRow(QString reference) {
    return reference.removeIf([](QChar letter) { return !letter.isDigit(); }).toInt();
}

class XlsxWorkbook : public Workbook {
public:
    explicit XlsxWorkbook(ZipArchive archive) : m_archive(std::move(archive)) {
        const QString mainPart = readRelations(m_archive, {}).partByType.value("officeDocument", "xl/workbook.xml");
        if (mainPart.endsWith(".bin"))
            throw InputError(Text::tr("It is a binary workbook. In Excel, use File > Save As and choose .xlsx."));
        if (!m_archive.contains(mainPart) || mainPart.startsWith("word/") || mainPart.startsWith("ppt/"))
            throwNoWorkbook();
        const Relations relations = readRelations(m_archive, mainPart);
        readTabs(mainPart, relations);
        readSharedStrings(relations.partByType.value("sharedStrings", "xl/sharedStrings.xml"));
        readStyles(relations.partByType.value("styles", "xl/styles.xml"));
    }

private:
    void readTabs(const QString& part, const Relations& relations) {
        QXmlStreamReader xml(m_archive.read(part));
        int tab = 0;
        int frontTab = 0;
        while (nextElement(xml)) {
            if (xml.name() == u"workbookPr") {
                m_countsFrom1904 = m_countsFrom1904 || isTrue(attribute(xml, u"date1904"));
            } else if (xml.name() == u"workbookView") {
                frontTab = attribute(xml, u"activeTab").toInt();
            } else if (xml.name() == u"sheet") {
                if (const QString id = attribute(xml, u"id"); relations.typeById.value(id) == u"worksheet") {
                    m_parts << relations.partById.value(id);
                    addTab({.name = unescaped(attribute(xml, u"name")),
                            .hidden = attribute(xml, u"state").endsWith("hidden", Qt::CaseInsensitive),
                            .inFront = tab == frontTab});
                }
                ++tab;
            }
        }
    }

    void readSharedStrings(const QString& part) {
        const QByteArray bytes = m_archive.read(part);
        QXmlStreamReader xml(bytes);
        while (!bytes.isEmpty() && nextElement(xml)) {
            if (xml.name() == u"si")
                m_strings << readRichText(xml);
        }
    }

    void readStyles(const QString& part) {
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
                    m_formats << custom.value(id, builtInCellFormat(id));
                    m_formats.back().struckOut = struckFonts.value(attribute(xml, u"fontId").toInt());
                }
            }
        }
    }

    /// Rows and cells may leave out their references, and then follow the one before.
    void readCells(qsizetype tab, SheetBuilder& builder) override {
        QXmlStreamReader xml(m_archive.read(m_parts.at(tab)));
        int row = 0;
        qsizetype column = -1;
        while (nextElement(xml)) {
            if (xml.name() == u"c") {
                const qsizetype referenced = referencedColumn(attribute(xml, u"r"));
                column = referenced >= 0 ? referenced : column + 1;
                builder.addCell(column, readValue(xml));
            } else if (xml.name() == u"row") {
                row = std::max(row + 1, std::min(attribute(xml, u"r").toInt(), SheetBuilder::lastRow));
                column = -1;
                builder.startRow(row, isTrue(attribute(xml, u"hidden")));
            } else if (xml.name() == u"mergeCell") {
                const QStringList corners = attribute(xml, u"ref").split(u':');
                builder.mergeDown(referencedColumn(corners.front()), referencedRow(corners.front()),
                                  referencedRow(corners.back()));
            } else if (xml.name() == u"col" && isTrue(attribute(xml, u"hidden"))) {
                builder.hideColumns(qsizetype{attribute(xml, u"min").toInt()} - 1,
                                    qsizetype{attribute(xml, u"max").toInt()} - 1);
            }
        }
    }

    SheetValue readValue(QXmlStreamReader& xml) const {
        const CellFormat format = m_formats.value(attribute(xml, u"s").toInt());
        const QString type = attribute(xml, u"t");
        QString stored;
        bool formula = false;
        while (xml.readNextStartElement()) {
            formula = formula || xml.name() == u"f";
            if (xml.name() == u"v")
                stored = unescaped(xml.readElementText());
            else if (xml.name() == u"is")
                stored = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        SheetValue value{.text = stored.isEmpty() ? stored : cellText(stored, type, format),
                         .struckOut = format.struckOut};
        if (formula)
            value.formula =
                stored.isEmpty() && type != u"str" ? SheetValue::Formula::Unsaved : SheetValue::Formula::Saved;
        return value;
    }

    QString cellText(const QString& stored, const QString& type, const CellFormat& format) const {
        if (type == u"s") {
            const int index = stored.toInt();
            if (index < 0 || index >= m_strings.size())
                throwDamagedWorkbook();
            return m_strings[index];
        }
        if (type == u"b")
            return isTrue(stored) ? "TRUE" : "FALSE";
        bool numeric = type.isEmpty() || type == u"n";
        const double number = numeric ? stored.toDouble(&numeric) : 0;
        return numeric ? numberCellText(number, format, m_countsFrom1904) : stored;
    }

    ZipArchive m_archive;
    /// By tab.
    QStringList m_parts;
    QStringList m_strings;
    /// By style number.
    QList<CellFormat> m_formats;
    bool m_countsFrom1904 = false;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(ZipArchive archive) {
    return std::make_unique<XlsxWorkbook>(std::move(archive));
}

} // namespace evensides
