#pragma once

#include <QXmlStreamReader>

/// The XML inside a workbook. Damage throws InputError.
namespace evensides::xlsx {

/// Moves to the next opening tag at any depth; false at the end.
bool nextElement(QXmlStreamReader& xml);

/// Whatever its namespace prefix; empty if there is none.
QString attribute(const QXmlStreamReader& xml, QStringView name);
bool isTrue(QStringView value);

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(const QString& text);

/// The text of a shared or inline string: its runs joined, without the phonetic guides.
QString readRichText(QXmlStreamReader& xml);

} // namespace evensides::xlsx
