#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace evensides {

class DivisionBox;
class GraphActions;
class GraphLegend;
class GraphView;
class PlayerEditor;
class ToolRow;

/// Who wants to be with whom, as a graph that is edited by dragging, with a table of the links beside it.
class RelationshipsPage : public QWidget {
    Q_OBJECT

public:
    explicit RelationshipsPage(Document& document, QWidget* parent = nullptr);

Q_SIGNALS:
    void reviewNamesRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    /// Shows all divisions if those who are selected are in another.
    void followSelection();
    void addFindBox(ToolRow& tools);
    void addDrawingTools(ToolRow& tools);
    void addViewTools(ToolRow& tools);

    Document& m_document;
    GraphView* m_view;
    GraphActions* m_actions;
    PlayerEditor* m_editor;
    DivisionBox* m_division;
    GraphLegend* m_legend;
};

} // namespace evensides
