#pragma once

#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QLineEdit;

namespace evensides {

/// Names the teams before they are formed and, where a column tells of times, gives them theirs.
class TeamPlanDialog : public QDialog {
    Q_OBJECT

public:
    /// Deletes itself when closed.
    static void openFor(Document& document, QWidget* parent);

    void accept() override;

private:
    TeamPlanDialog(Document& document, QWidget* parent);

    QWidget* createLines(const Lineup& standard);
    bool refuseEqualNames();

    Document& m_document;
    QList<QLineEdit*> m_names;
    /// Empty without times.
    QList<QComboBox*> m_times;
    QLabel* m_problem;
};

} // namespace evensides
