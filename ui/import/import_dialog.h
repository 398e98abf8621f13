#pragma once

#include "ui/import/reading_dialog.h"

namespace evensides {

class ColumnPanel;
class PreviewModel;
class PreviewTable;
class QuestionList;

/// Shows how a file is read as a new roster, and takes corrections to its columns and rows.
class ImportDialog : public ReadingDialog {
    Q_OBJECT

public:
    ImportDialog(TableSource source, const ImportPreview& preview, QWidget* parent = nullptr);

    /// Has a result once the dialog is accepted.
    const ImportPreview& preview() const { return m_preview; }

protected:
    Reading reading() override;

private:
    void showPreview(const ImportPreview& preview);
    void showColumn();

    TableSource m_source;
    ImportPreview m_preview;

    QuestionList* m_questions;
    PreviewModel* m_model;
    PreviewTable* m_table;
    ColumnPanel* m_panel;
};

} // namespace evensides
