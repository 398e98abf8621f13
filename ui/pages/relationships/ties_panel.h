#pragma once

#include "ui/pages/relationships/graph_actions.h"
#include "ui/pages/relationships/ties_model.h"

class QLabel;
class QPushButton;
class QTableView;
class QToolButton;

namespace evensides {

/// The table beside the graph: the same ties and the same edits, by keyboard. It narrows to the selected players.
class TiesPanel : public QWidget {
    Q_OBJECT

public:
    TiesPanel(Document& document, GraphView& view, GraphActions& actions, QWidget* parent = nullptr);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void setUpTable();
    void refill();
    void followGraph();
    void leadGraph();

    Document& m_document;
    GraphView& m_view;
    GraphActions& m_actions;
    TiesModel* m_model;
    QLabel* m_title;
    QTableView* m_table;
    QAction* m_showAll;
    QToolButton* m_showAllButton;
    QAction* m_add;
    QAction* m_edit;
    QAction* m_remove;
    QPushButton* m_likely;
    /// One of the table and the graph is copying the other's selection.
    bool m_copying = false;
};

} // namespace evensides
