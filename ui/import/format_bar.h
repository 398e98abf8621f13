#pragma once

#include "core/io/import/import_preview.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QSpinBox;

namespace evensides {

/// The sheet, encoding, separator, header row and decimal mark, as guessed or chosen.
class FormatBar : public QWidget {
    Q_OBJECT

public:
    explicit FormatBar(QWidget* parent = nullptr);

    void showPreview(const ImportPreview& preview);

Q_SIGNALS:
    /// Corrections to columns and rows are dropped where they might no longer apply.
    void optionsChosen(const evensides::ImportOptions& options);

private:
    void addField(const QString& label, QWidget* field);
    void choose(ImportOptions options, bool sameCells);

    ImportOptions m_options;
    QHBoxLayout* m_layout;
    QComboBox* m_sheet;
    QComboBox* m_encoding;
    QComboBox* m_separator;
    QSpinBox* m_headerRow;
    QComboBox* m_decimalMark;
};

} // namespace evensides
