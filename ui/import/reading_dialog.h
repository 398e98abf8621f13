#pragma once

#include "core/io/import/import_preview.h"

#include <QDialog>

#include <functional>

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace evensides {

class FormatBar;
class NoteList;

/// Shows what a file would give, and reads it again in the background after each correction. From the top it has a
/// summary, the file's format, the subclass's own widgets, notes and buttons.
class ReadingDialog : public QDialog {
    Q_OBJECT

public:
    bool isReading() const { return m_reading; }

    /// Waits for a reading in progress, so that the last correction counts.
    void accept() override;

protected:
    /// Runs on another thread and owns all that it uses. What it returns is called on the window's, to show the
    /// outcome.
    using Reading = std::function<std::function<void()>()>;

    ReadingDialog(ImportOptions options, QWidget* parent);

    virtual Reading reading() = 0;

    const ImportOptions& options() const { return m_options; }
    void readWith(const ImportOptions& options);
    /// The file's error, if it has one, takes the place of the summary and keeps the dialog from being accepted.
    void showOutcome(const ImportPreview& file, const QStringList& summary, const QStringList& notes);

    QVBoxLayout* body() const { return m_body; }
    QPushButton* okButton() const { return m_ok; }
    /// Adds the notes and buttons once the body is filled, so that Tab goes from top to bottom.
    void finishLayout(QSize size);

private:
    void showSummary(const QString& text, bool failed);

    ImportOptions m_options;
    bool m_reading = false;
    bool m_acceptWhenRead = false;

    QLabel* m_summary;
    FormatBar* m_format;
    QVBoxLayout* m_body;
    NoteList* m_notes;
    QPushButton* m_ok = nullptr;
};

} // namespace evensides
