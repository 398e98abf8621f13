#pragma once

#include <QXmlStreamReader>

/// The XML inside a workbook. Damage throws InputError.
namespace evensides::markup {

/// Moves to the next opening tag at any depth; false at the end.
bool nextElement(QXmlStreamReader& xml);

/// Whatever its namespace prefix; empty if there is none.
QString attribute(const QXmlStreamReader& xml, QStringView name);
bool isTrue(QStringView value);

} // namespace evensides::markup
