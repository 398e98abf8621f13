#include "core/io/project/project_file.h"

#include "core/io/atomic_file.h"
#include "core/io/project/project_json.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace evensides {
namespace {

using projectfile::Damage;

/// Parsed JSON can take 25 times the room of its text.
constexpr int mostMegabytes = 64;
constexpr qsizetype mostBytes = qsizetype{mostMegabytes} << 20U;
constexpr auto signature = R"("format": "evensides")";

QString describeDamage(const Damage& damage) {
    switch (damage.cause) {
    case Damage::Cause::UnknownId:
        return Text::tr("%1 refers to something that is not in the project.").arg(damage.place);
    case Damage::Cause::Repeated:
        return Text::tr("%1 is repeated or out of order.").arg(damage.place);
    case Damage::Cause::WrongLength:
        return Text::tr("%1 has the wrong number of entries.").arg(damage.place);
    case Damage::Cause::BadValue:
        break;
    }
    return Text::tr("%1 is missing or has an impossible value.").arg(damage.place);
}

QByteArray compactJson(const QJsonValue& value) {
    const QByteArray wrapped = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    return wrapped.mid(1, wrapped.size() - 2);
}

/// The format and version first, then one record a line, so that the file is small and still compares well.
QByteArray laidOut(const QJsonObject& json) {
    QByteArray text = QByteArray("{\n") + signature + ",\n\"version\": " + QByteArray::number(projectFormatVersion);
    for (auto member = json.begin(); member != json.end(); ++member) {
        text += ",\n\"" + member.key().toLatin1() + "\": ";
        const QJsonArray records = member->toArray();
        if (records.isEmpty()) {
            text += compactJson(*member);
            continue;
        }
        for (qsizetype i = 0; i < records.size(); ++i)
            text += (i == 0 ? "[\n  " : ",\n  ") + compactJson(records[i]);
        text += "\n]";
    }
    return text + "\n}\n";
}

QJsonObject parsedObject(const QByteArray& bytes, const QString& source) {
    QJsonParseError error;
    const QJsonDocument json = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError && bytes.left(100).contains(signature)) {
        const qsizetype line = bytes.left(error.offset).count('\n') + 1;
        throw InputError(Text::tr("%1 is damaged or incomplete: it cannot be read past line %2.")
                             .arg(source, QString::number(line)));
    }
    if (json[u"format"] != QLatin1String("evensides"))
        throw InputError(Text::tr("%1 is not an Evensides project, or is too damaged to tell.").arg(source));
    return json.object();
}

} // namespace

QByteArray serializeProject(const Project& project) {
    try {
        projectfile::validate(project);
    } catch (const Damage& damage) {
        throw WriteError(Text::tr("The project cannot be saved as it is: %1").arg(describeDamage(damage)));
    }
    QByteArray bytes = laidOut(projectfile::toJson(project));
    if (bytes.size() > mostBytes) {
        throw WriteError(
            Text::tr("The project is too large to save (over %1 MB). Remove some columns.").arg(mostMegabytes));
    }
    return bytes;
}

Project parseProject(const QByteArray& bytes, const QString& source) {
    if (bytes.size() > mostBytes) {
        throw InputError(
            Text::tr("%1 is too large for a project (over %2 MB).").arg(source, QString::number(mostMegabytes)));
    }
    try {
        const QJsonObject json = parsedObject(bytes, source);
        const double version = json[u"version"].toDouble();
        if (version > projectFormatVersion)
            throw InputError(Text::tr("%1 was saved by a newer Evensides. Update the program to open it.").arg(source));
        if (version < 1 || version != std::floor(version))
            throw Damage{Damage::Cause::BadValue, QStringLiteral("version")};
        Project project = projectfile::fromJson(json, static_cast<int>(version));
        projectfile::validate(project);
        return project;
    } catch (const Damage& damage) {
        throw InputError(Text::tr("%1 is damaged: %2").arg(source, describeDamage(damage)));
    } catch (const std::bad_alloc&) {
        throw InputError(Text::tr("There is not enough memory to open %1.").arg(source));
    }
}

Project loadProject(const QString& path) {
    const QString source = QDir::toNativeSeparators(path);
    QFile file(path);
    // Opening a pipe would wait for ever.
    if (file.exists() && !QFileInfo(path).isFile())
        throw InputError(Text::tr("%1 is not a file.").arg(source));
    const QByteArray bytes =
        file.open(QIODevice::ReadOnly) ? file.read(std::min<qint64>(file.size(), mostBytes) + 1) : QByteArray();
    if (file.error() != QFile::NoError)
        throw InputError(Text::tr("%1 could not be read: %2").arg(source, file.errorString()));
    return parseProject(bytes, source);
}

void saveProject(const Project& project, const QString& path) {
    writeAtomically(path, serializeProject(project));
}

bool isProjectFile(const QString& path) {
    if (path.endsWith(u".evensides", Qt::CaseInsensitive))
        return true;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(100);
    return start.startsWith('{') && start.contains(signature);
}

} // namespace evensides
