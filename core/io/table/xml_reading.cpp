#include "core/io/table/xml_reading.h"

#include "core/io/table/zip_archive.h"

namespace evensides::xlsx {

bool nextElement(QXmlStreamReader& xml) {
    while (!xml.atEnd()) {
        const auto token = xml.readNext();
        if (token == QXmlStreamReader::StartElement)
            return true;
        // No workbook has a DTD, and its entities could expand without end.
        if (token == QXmlStreamReader::DTD)
            throwDamagedWorkbook();
    }
    if (xml.hasError())
        throwDamagedWorkbook();
    return false;
}

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes()) {
        if (candidate.name() == name)
            return candidate.value().toString();
    }
    return {};
}

bool isTrue(QStringView value) {
    return value == u"1" || value == u"true";
}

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

} // namespace evensides::xlsx
