#pragma once

#include <QDateTime>
#include <QFileInfo>
#include <QString>

namespace evensides {

/// Where the open project came from.
struct Origin {
    /// For the window's title.
    QString name;
    /// The file that was opened or last saved; empty for an example, or for a typed or pasted roster.
    QString path;
    /// The file is a project, so Save may write to it.
    bool isProject = false;
    /// When the file was last written, as of opening or saving it. Another time on disk means someone else's changes.
    QDateTime fileTime;

    /// The file as it is on disk now.
    static Origin of(const QString& path, bool isProject) {
        const QFileInfo file(path);
        return {file.fileName(), file.absoluteFilePath(), isProject, file.lastModified()};
    }

    bool operator==(const Origin&) const = default;
};

} // namespace evensides
