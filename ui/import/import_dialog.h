#pragma once

#include "core/io/import/import_preview.h"

#include <QDialog>
#include <QFutureWatcher>

class QLabel;
class QPushButton;

namespace evensides {

class ColumnPanel;
class FormatBar;
class NoteList;
class PreviewModel;
class PreviewTable;

/// Shows how a file is read, and reads it again in the background after each correction.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(TableSource source, const ImportPreview& preview, QWidget* parent = nullptr);

    /// Has a result once the dialog is accepted.
    const ImportPreview& preview() const { return m_preview; }
    bool isReading() const { return m_reading; }

    /// Waits for a reading in progress, so that the last correction counts.
    void accept() override;

private:
    void readWith(const ImportOptions& options);
    void finishReading();
    void showPreview();
    void showColumn();
    QString summary() const;

    TableSource m_source;
    ImportPreview m_preview;
    ImportOptions m_options;
    QFutureWatcher<ImportPreview> m_watcher;
    bool m_reading = false;
    bool m_acceptWhenRead = false;
    QLabel* m_summary;
    FormatBar* m_format;
    PreviewModel* m_model;
    PreviewTable* m_table;
    ColumnPanel* m_panel;
    NoteList* m_notes;
    QPushButton* m_ok = nullptr;
};

} // namespace evensides
