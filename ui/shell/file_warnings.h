#pragma once

class QWidget;

/// Bars that say when the work is not safe on disk. Each is its own, so that no news of a run takes its place.
namespace evensides {

class ProjectFiles;

/// Shows while the recovery copy cannot be kept.
QWidget* autosaveWarningBar(ProjectFiles& files);
/// Shows from a failed save until the next one. A dialog would be dismissed unread by someone who has gone on typing.
QWidget* saveFailureBar(ProjectFiles& files);

} // namespace evensides
