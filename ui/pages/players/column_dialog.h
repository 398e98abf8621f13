#pragma once

#include "ui/document/document.h"
#include "ui/pages/players/player_field.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace evensides {

/// Adds a column, or edits one: its name, what it holds, and a skill's scale and direction.
class ColumnDialog : public QDialog {
    Q_OBJECT

public:
    /// With no field it adds one.
    ColumnDialog(Document& document, const std::optional<PlayerField>& field, QWidget* parent = nullptr);

    /// Stays open and gives the reason if the values cannot be used.
    void accept() override;

private:
    void fillIn();
    void showRowsOfRole();
    ColumnRole role() const;
    Scale typedScale() const;
    void apply(Roster& roster) const;

    Document& m_document;
    std::optional<PlayerField> m_field;
    QFormLayout* m_form;
    QLineEdit* m_name;
    QComboBox* m_role;
    QLineEdit* m_lowest;
    QLineEdit* m_highest;
    QComboBox* m_direction;
    QCheckBox* m_convert;
    QLabel* m_problem;
};

} // namespace evensides
