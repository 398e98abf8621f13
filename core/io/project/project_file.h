#pragma once

#include "core/roster/project.h"

#include <QByteArray>

/// The `.evensides` format, described in docs/project-file.md.
namespace evensides {

constexpr int projectFormatVersion = 2;

/// Equal projects give equal bytes. Throws WriteError for a project that could not be read back.
QByteArray serializeProject(const Project& project);
/// Throws InputError, naming `source`, unless the bytes hold a whole and consistent project of a known version.
Project parseProject(const QByteArray& bytes, const QString& source);

/// Also reads resources (`:/examples/...`). Throws InputError, and never changes the file.
Project loadProject(const QString& path);
/// Throws WriteError and leaves what was there.
void saveProject(const Project& project, const QString& path);

/// By its suffix, or by its first bytes if it has been renamed.
bool isProjectFile(const QString& path);

} // namespace evensides
