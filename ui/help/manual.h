#pragma once

#include <QStringList>
#include <QUrl>

/// The pages of docs/, as built into the program. An address is written as in a link between them: "rules.md#kinds".
namespace evensides {

/// File names, with the coach's guide first.
QStringList manualPages();

/// Empty if there is no such page.
QString manualMarkdown(const QString& page);

/// Where a page or picture is among the resources.
QString manualPath(const QString& name);

/// What follows "#" in a link to this heading, by GitHub's convention.
QString headingAnchor(const QString& heading);

struct ManualHeading {
    QString text;
    QUrl address;
};

/// The page's title, then its sections.
QList<ManualHeading> manualHeadings(const QString& page);

} // namespace evensides
