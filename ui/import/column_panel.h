#pragma once

#include "core/io/import/import_plan.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QListWidget;

namespace evensides {

/// Corrects how one column is read: its role, and for a skill the scale, direction, word order and fellow raters.
class ColumnPanel : public QWidget {
    Q_OBJECT

public:
    explicit ColumnPanel(QWidget* parent = nullptr);

    void showColumn(const ImportPlan& plan, qsizetype shown, const ImportOptions& options);

Q_SIGNALS:
    /// By title. Several at once where raters share a skill.
    void columnsChosen(const QMap<QString, evensides::ColumnChoice>& choices);

private:
    QWidget* buildScale();
    QWidget* buildWords();
    QWidget* buildRaters();
    void showRaters();
    const PlannedColumn& column() const { return m_plan.columns[m_column]; }
    template <class Change>
    void changeSkill(Change change);
    void chooseRole();
    void moveWord(int step);
    void chooseWords();
    void chooseRaters();

    ImportPlan m_plan;
    qsizetype m_column = 0;
    QMap<QString, ColumnChoice> m_choices;
    QLabel* m_title;
    QComboBox* m_role;
    QLabel* m_hint;
    QDoubleSpinBox* m_minimum = nullptr;
    QDoubleSpinBox* m_maximum = nullptr;
    QCheckBox* m_lowerIsBetter = nullptr;
    QListWidget* m_words = nullptr;
    QListWidget* m_raters = nullptr;
    QWidget* m_scaleBox;
    QWidget* m_wordsBox;
    QWidget* m_ratersBox;
};

} // namespace evensides
