#pragma once

#include <QString>

class QWidget;

/// The window's modal questions. All text is shown as plain text.
namespace evensides {

void showFailure(QWidget* parent, const QString& headline, const QString& cause);
/// Whether the user chose the button named `proceed`, which is not the default.
bool confirmRisk(QWidget* parent, const QString& question, const QString& consequence, const QString& proceed);

enum class UnsavedChoice { Save, Discard, Cancel };
UnsavedChoice askAboutUnsaved(QWidget* parent, const QString& name);

/// An entry for a file dialog's list of kinds, as in "Spreadsheets (*.csv *.xlsx)".
QString fileFilter(const QString& name, const QString& patterns);

/// These give an empty path when cancelled.
QString askFileToOpen(QWidget* parent, const QString& title, const QString& folder, const QString& filters);
/// The path ends in the suffix of `suggestion`, so it never names a file of another kind.
QString askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion, const QString& filter);

} // namespace evensides
