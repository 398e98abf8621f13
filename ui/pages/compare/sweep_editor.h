#pragma once

#include "core/compare/comparison.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace evensides {

/// Chooses the setting to vary and its values.
class SweepEditor : public QWidget {
    Q_OBJECT

public:
    explicit SweepEditor(QWidget* parent = nullptr);

    /// Offers the project's skills, and keeps the choice while it is on offer.
    void offerFor(const Project& project);
    /// Throws InputError for a value that is not a number.
    Sweep sweep() const;

Q_SIGNALS:
    /// Enter was pressed.
    void submitted();

private:
    void showDefaults();
    void nameMethods();

    QComboBox* m_setting;
    QLineEdit* m_values;
    QPushButton* m_methods;
    /// One for each entry of `m_setting`, with its default values.
    QList<Sweep> m_offered;
};

} // namespace evensides
