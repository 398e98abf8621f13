#include "ui/help/manual.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

namespace evensides {

QStringList manualPages() {
    QStringList pages = QDir(manualPath({})).entryList({QStringLiteral("*.md")}, QDir::Files, QDir::Name);
    if (const qsizetype guide = pages.indexOf(u"guide.md"); guide > 0)
        pages.move(guide, 0);
    return pages;
}

QString manualMarkdown(const QString& page) {
    QFile file(manualPath(page));
    return file.open(QIODevice::ReadOnly | QIODevice::Text) ? QString::fromUtf8(file.readAll()) : QString();
}

QString manualPath(const QString& name) {
    return QStringLiteral(":/docs/") + name;
}

QString headingAnchor(const QString& heading) {
    static const QRegularExpression punctuation(QStringLiteral(R"([^\p{L}\p{N}_ -])"));
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

QList<ManualHeading> manualHeadings(const QString& page) {
    QList<ManualHeading> headings;
    bool inCode = false;
    for (const QString& line : manualMarkdown(page).split(u'\n')) {
        if (line.startsWith(u"```"))
            inCode = !inCode;
        if (inCode || !(line.startsWith(u"# ") || line.startsWith(u"## ")))
            continue;
        const QString text = line.section(u' ', 1).remove(u'`');
        headings.append({text, QUrl(page + u'#' + headingAnchor(text))});
    }
    return headings;
}

} // namespace evensides
