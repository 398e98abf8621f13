#pragma once

#include "ui/setup/column_row.h"
#include "ui/setup/setup_section.h"

class QToolButton;

namespace evensides {

class ToneLabel;

/// The roster's columns that can shape the teams, each with its job.
class ColumnsSection : public SetupSection {
    Q_OBJECT

public:
    explicit ColumnsSection(Document& document, QWidget* parent = nullptr);

    bool hasColumns();

private:
    /// A run of choices in one drop-down.
    struct Browsing {
        ColumnId column;
        Project before;
        Project after;
    };

    void study();
    void refresh();
    void arrangeRows();
    void placeUnderLast(QWidget* detail, const QList<Job>& jobs);
    QList<ColumnJob> openSuggestions() const;
    void choose(ColumnId id, ColumnRow::Use use);
    void takeSuggestions();
    void editJob(const ColumnJob& job, const QString& value);

    QToolButton* m_takeAll;
    QVBoxLayout* m_rowLayout;
    QWidget* m_times;
    QWidget* m_wishes;
    ToneLabel* m_warnings;
    QList<ColumnRow*> m_rows;

    /// What follows was worked out from this, which takes too long to repeat at each step of a dial.
    std::optional<Project> m_studied;
    bool m_shown = false;
    QList<ColumnId> m_columns;
    QHash<ColumnId, std::optional<Job>> m_suggestions;
    std::optional<Browsing> m_browsing;
};

} // namespace evensides
