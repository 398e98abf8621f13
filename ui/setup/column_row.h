#pragma once

#include "core/roster/project.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QToolButton;

namespace evensides {

class ValueGrid;

/// One column in the Setup panel: its title, the drop-down for its job, and beneath them what that job needs.
class ColumnRow : public QWidget {
    Q_OBJECT

public:
    /// An entry of the drop-down.
    struct Use {
        std::optional<Job> job;
        /// Only without a job.
        bool mixed = false;
    };

    explicit ColumnRow(ColumnId column, QWidget* parent = nullptr);

    ColumnId column() const { return m_column; }
    /// For what several columns share, such as the dial for wishes.
    QBoxLayout& details() const { return *m_details; }
    /// `suggestion` is offered while the column has no job.
    void showProject(const Project& project, std::optional<Job> suggestion);

Q_SIGNALS:
    void useChosen(evensides::ColumnRow::Use use);
    void jobEdited(const evensides::ColumnJob& job, const QString& value);

private:
    void showValues(const Project& project);
    void editValue(const QString& value, int count);

    ColumnId m_column;
    QLabel* m_title;
    QComboBox* m_use;
    QToolButton* m_suggest;
    QLabel* m_note;
    ValueGrid* m_values;
    QBoxLayout* m_line;
    QBoxLayout* m_details;
    std::optional<Job> m_suggestion;
    /// With every value that is ticked, where the project's own says "all" by naming none.
    std::optional<ColumnJob> m_job;
    qsizetype m_tickCount = 0;
};

} // namespace evensides
