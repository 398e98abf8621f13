#include "core/io/table/xml_reading.h"

#include "core/io/table/workbook.h"

namespace evensides::markup {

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

} // namespace evensides::markup
