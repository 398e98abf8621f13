#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>

namespace evensides {

/// The rules as sentences with a switch and a state. It shows the document as of the last `refresh`.
class RuleListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Section { SentenceColumn, StateColumn, ColumnCount };

    explicit RuleListModel(Document& document, QObject* parent = nullptr);

    void refresh();
    const Rule& rule(int row) const { return m_project.rules[row]; }
    /// "4 rules. 1 broken."
    QString tally() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    enum class Standing { Met, Broken, Off, InConflict, Waiting };
    QVariant stateData(Standing standing, int role) const;

    Document& m_document;
    Project m_project;
    QList<Standing> m_standings;
};

/// One undo step.
void switchRules(Document& document, const QSet<RuleId>& rules, bool on);

} // namespace evensides
